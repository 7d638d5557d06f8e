//! From the options to a dump, an address space and a block in it.

use cb_areas::reflect::{BlockInfo, FieldInfo};
use cb_dump::{AddressSpace, Dump, DumpFile, Entry, Fetched, OpenError, Options, PointerPath, SpaceError, SpaceId};

use crate::args::{Input, Place};
use crate::failure::Failure;
use crate::output::Output;

pub fn open(input: &Input, out: &mut Output) -> Result<DumpFile, Failure> {
    let options =
        input.input_format.into_iter().fold(Options::default(), |options, choice| options.format(choice.format()));
    let options = input.base.into_iter().fold(options, Options::base);
    let (name, file) = match input.file.to_str() {
        Some("-") => ("standard input".into(), DumpFile::from_reader(std::io::stdin().lock(), &options)),
        _ => (input.file.display().to_string(), DumpFile::open_with(&input.file, &options)),
    };
    let file = file.map_err(|error| match error {
        OpenError::Unrecognised(_) => {
            Failure::Data(format!("{name}: {error} (for plain bytes, use --input-format raw)"))
        }
        OpenError::NeedlessBase => Failure::Usage(format!("{name}: {error}")),
        _ => Failure::Data(format!("{name}: {error}")),
    })?;
    for warning in file.warnings() {
        out.remark("warning", format_args!("{name}: {warning}"));
    }
    Ok(file)
}

/// The dump that `--dump` names, or else the first.
pub fn dump<'a>(file: &'a DumpFile, input: &Input, out: &mut Output) -> Result<&'a Dump, Failure> {
    let count = file.dumps().len();
    if input.dump.is_none() && count > 1 {
        out.remark("note", format_args!("reading the first of {count} dumps; --dump chooses another"));
    }
    let number = input.dump.unwrap_or(1);
    file.dumps()
        .get(number as usize - 1)
        .ok_or_else(|| Failure::Data(format!("there is no dump {number}; the file has {count}")))
}

/// What `format` and `chain` are asked for, as far as it can be checked without the file.
pub struct Request<'a> {
    place: &'a Place,
    start: &'static BlockInfo,
    path: Option<PointerPath>,
    /// The block that the path ends at.
    pub block: &'static BlockInfo,
    pub fields: Vec<&'static FieldInfo>,
}

impl<'a> Request<'a> {
    pub fn new(place: &'a Place) -> Result<Self, Failure> {
        let entry = cb_dump::find_block(&place.block)?;
        if entry.block.fields.is_empty() {
            return Err(Failure::Usage(format!("{entry} is only constants; `cb show` lists them")));
        }
        let path = place.follow.as_ref().map(|path| PointerPath::parse(entry.block, path)).transpose()?;
        let block = path.as_ref().map_or(entry.block, PointerPath::target);
        let fields = place.fields.iter().map(|name| cb_dump::find_field(block, name)).collect::<Result<_, _>>()?;
        Ok(Self { place, start: entry.block, path, block, fields })
    }

    /// The address space, and the blocks from the first to the end of the path.
    pub fn locate<'f>(
        &self,
        file: &'f DumpFile,
        out: &mut Output,
    ) -> Result<(&'f AddressSpace, Vec<Fetched>), Failure> {
        let Place { input, at, .. } = self.place;
        let dump = dump(file, input, out)?;
        let address = match at {
            Some(address) => *address,
            None if file.format().has_addresses() => {
                return Err(Failure::Usage("give the block's address with --at; `cb info` lists the ranges".into()));
            }
            None => dump
                .storage()?
                .ranges()
                .next()
                .map_or(0, |range| range.start().saturating_add(self.start.prefix as u64)),
        };
        let space = match (input.asid, dump.storage()) {
            (Some(id), _) => dump.space(id)?,
            (None, Ok(only)) => only,
            (None, Err(_)) => dump.space_holding(address)?,
        };
        let first = space.fetch(self.start, address).map_err(|error| with_hint(dump, &error, error.to_string()))?;
        let blocks = match &self.path {
            Some(path) => path.follow(space, address).map_err(|error| match &error {
                cb_dump::PathError::Target { source, .. } => with_hint(dump, source, error.to_string()),
                _ => error.into(),
            })?,
            None => vec![first],
        };
        Ok((space, blocks))
    }
}

/// Adds where else in the dump a missing address can be found.
fn with_hint(dump: &Dump, error: &SpaceError, message: String) -> Failure {
    if let SpaceError::Missing { address, .. } = error
        && let Some(space) = dump.spaces().iter().find(|space| space.contains(*address))
    {
        return Failure::Data(format!("{message}; {} has it (use --asid)", space.id()));
    }
    Failure::Data(message)
}

/// A block's name as the command takes it.
pub fn block_name(block: &'static BlockInfo) -> String {
    Entry::of(block).map_or(block.symbol.into(), |entry| entry.to_string())
}

/// ` in ASID 0032` and the like, where the dump names its address spaces.
pub fn in_space(id: SpaceId) -> String {
    if id == SpaceId::Only { String::new() } else { format!(" in {id}") }
}
