//! Paths of pointers, such as `TCBRBP.RBCDE`.

use cb_areas::reflect::{BlockInfo, FieldInfo, Kind};

use crate::{AddressSpace, Fetched, LookupError, SpaceError, find_block, find_field};

/// Why a path could not be read or followed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PathError {
    /// A name in the path is unknown.
    #[error(transparent)]
    Lookup(#[from] LookupError),
    /// A field in the path holds no address.
    #[error("{0} is not an address, so it cannot be followed")]
    NotAPointer(&'static str),
    /// A pointer has no declared target, and the path gives none.
    #[error("what {0} points at is not declared; name it, as in {0}:BLOCK")]
    NoTarget(&'static str),
    /// An array of pointers lacks a valid index, or another field has one.
    #[error("{field} has {count} pointers; choose one by number from 0, as in {field}[0]")]
    Index {
        /// The field's symbol.
        field: &'static str,
        /// How many pointers it holds.
        count: usize,
    },
    /// A pointer is absent or null.
    #[error("at {address:08X}: {source}")]
    Pointer {
        /// The address of the block that holds the pointer.
        address: u64,
        /// What is wrong with it.
        source: cb_areas::Error,
    },
    /// A pointer points outside the dump.
    #[error("following {field}: {source}")]
    Target {
        /// The pointer's symbol.
        field: &'static str,
        /// The address, and the nearest range.
        source: SpaceError,
    },
}

#[derive(Clone, Debug)]
struct Step {
    /// The pointer: a field, or one element of one.
    pointer: FieldInfo,
    target: &'static BlockInfo,
}

/// Pointers to follow one after another, each a field of the block that the last one led to.
///
/// Steps are parted by periods. A step is `SYMBOL`, or `SYMBOL[n]` in an array; add `:BLOCK` to say what it points at
/// where the catalogue does not.
#[derive(Clone, Debug)]
pub struct PointerPath {
    start: &'static BlockInfo,
    steps: Vec<Step>,
}

impl PointerPath {
    /// Reads a path that starts in block `start`.
    ///
    /// # Errors
    ///
    /// A [`PathError`] for the first step that is not a pointer with a known target.
    pub fn parse(start: &'static BlockInfo, text: &str) -> Result<Self, PathError> {
        let mut path = Self { start, steps: Vec::new() };
        for step in text.split('.') {
            let (name, target) = step.split_once(':').map_or((step, None), |(name, target)| (name, Some(target)));
            let pointer = pointer(path.target(), name)?;
            let target = match target {
                Some(name) => find_block(name)?.block,
                None => pointer.target().ok_or(PathError::NoTarget(pointer.symbol))?,
            };
            path.steps.push(Step { pointer, target });
        }
        Ok(path)
    }

    /// The block that the path ends at.
    pub fn target(&self) -> &'static BlockInfo {
        self.steps.last().map_or(self.start, |step| step.target)
    }

    /// Follows the path from its first block, which is at `address`. Returns every block on the way, that one first.
    ///
    /// # Errors
    ///
    /// [`PathError::Pointer`] or [`PathError::Target`], for the first step that fails.
    pub fn follow(&self, space: &AddressSpace, address: u64) -> Result<Vec<Fetched>, PathError> {
        let fetch =
            |field, block, address| space.fetch(block, address).map_err(|source| PathError::Target { field, source });
        let mut blocks = vec![fetch(self.start.symbol, self.start, address)?];
        for Step { pointer, target } in &self.steps {
            let holder = &blocks[blocks.len() - 1];
            let failure = |source| PathError::Pointer { address: holder.address(), source };
            let null = cb_areas::Error::NullPointer { block: holder.view().info().symbol, field: pointer.symbol };
            let address = pointer.address_in(holder.view().bytes(pointer).map_err(failure)?);
            let address = address.filter(|&address| address != 0).ok_or_else(|| failure(null))?;
            blocks.push(fetch(pointer.symbol, target, address)?);
        }
        Ok(blocks)
    }
}

fn pointer(block: &'static BlockInfo, step: &str) -> Result<FieldInfo, PathError> {
    let (name, index) = step.strip_suffix(']').and_then(|rest| rest.split_once('[')).unzip();
    let mut field = *find_field(block, name.unwrap_or(step))?;
    let (element, count, index) = match field.ty.kind {
        Kind::Array { element, count } => (element, count, index),
        _ => (field.ty, 1, index.or(Some("0"))),
    };
    if !matches!(element.kind, Kind::Address { .. }) {
        return Err(PathError::NotAPointer(field.symbol));
    }
    let index = index.and_then(|index| index.parse::<usize>().ok()).filter(|&index| index < count);
    field.offset += (index.ok_or(PathError::Index { field: field.symbol, count })? * element.size) as isize;
    field.ty = element;
    Ok(field)
}
