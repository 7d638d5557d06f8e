//! One dump, and the choice among its address spaces.

use cb_areas::Tod;

use crate::{AddressSpace, SpaceError, SpaceId, Storage};

/// How many bytes real and virtual storage must share at an address for either to do.
const COMPARED_BYTES: usize = 4096;

/// One dump: its heading and its address spaces.
#[derive(Debug)]
pub struct Dump {
    pub(crate) title: Option<String>,
    pub(crate) time: Option<Tod>,
    pub(crate) spaces: Vec<AddressSpace>,
}

impl Dump {
    /// A binary dump's title or a listing's first page heading, free of control characters.
    pub fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    /// When a binary dump was taken.
    pub fn time(&self) -> Option<Tod> {
        self.time
    }

    /// The address spaces, in order of their ids.
    pub fn spaces(&self) -> &[AddressSpace] {
        &self.spaces
    }

    /// The storage of a dump that has just one address space.
    ///
    /// # Errors
    ///
    /// [`SpaceError::Ambiguous`] if it has several; [`SpaceError::NoStorage`] if none.
    pub fn storage(&self) -> Result<&AddressSpace, SpaceError> {
        match self.spaces.as_slice() {
            [] => Err(SpaceError::NoStorage),
            [only] => Ok(only),
            several => Err(SpaceError::Ambiguous(several.iter().map(AddressSpace::id).collect())),
        }
    }

    /// The address space with this id.
    ///
    /// # Errors
    ///
    /// [`SpaceError::NoSuchSpace`], which lists those there are.
    pub fn space(&self, id: SpaceId) -> Result<&AddressSpace, SpaceError> {
        self.spaces.iter().find(|space| space.id() == id).ok_or_else(|| SpaceError::NoSuchSpace {
            wanted: id,
            available: self.spaces.iter().map(AddressSpace::id).collect(),
        })
    }

    /// The address space under which the dump files `address`. If real and virtual storage both have it and agree,
    /// that is real storage.
    ///
    /// # Errors
    ///
    /// [`SpaceError::Missing`], with the nearest range, if none has it; [`SpaceError::Ambiguous`] if several do.
    pub fn space_holding(&self, address: u64) -> Result<&AddressSpace, SpaceError> {
        let holders: Vec<&AddressSpace> = self.spaces.iter().filter(|space| space.contains(address)).collect();
        match *holders.as_slice() {
            [] => {
                let ranges = self.spaces.iter().flat_map(AddressSpace::ranges);
                let nearest = crate::space::nearest(ranges, address).ok_or(SpaceError::NoStorage)?;
                Err(SpaceError::Missing { address, nearest: Some(nearest.into_inner()) })
            }
            [only] => Ok(only),
            [real, other] if real.id() == SpaceId::Real && agree(real, other, address) => Ok(real),
            _ => Err(SpaceError::Ambiguous(holders.iter().map(|space| space.id()).collect())),
        }
    }
}

fn agree(one: &AddressSpace, other: &AddressSpace, address: u64) -> bool {
    let (mut ones, mut others) = ([0; COMPARED_BYTES], [0; COMPARED_BYTES]);
    let shared = one.read(address, &mut ones).min(other.read(address, &mut others));
    ones[..shared] == others[..shared]
}
