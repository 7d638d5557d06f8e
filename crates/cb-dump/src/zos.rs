//! z/OS binary dumps: records of a prefix and a page, in no particular order.

use std::collections::BTreeMap;
use std::sync::Arc;

use cb_areas::{Addr64, Bytes, CodePage, ControlBlock, Text, Tod};

use crate::backing::Backing;
use crate::space::{Segment, SpaceBuilder};
use crate::{AddressSpace, Dump, DumpFile, Format, OpenError, SpaceId, Warning, limits};

const PREFIX: usize = 64;
const PAGE: usize = 4096;
const RECORD: usize = PREFIX + PAGE;

/// The start of a record: its prefix and, on the header record, the time and title.
#[derive(ControlBlock)]
#[cb(view = Record, size = 0xBC)]
struct RecordMap {
    #[cb(at = 0x00)]
    id: Text<4>,
    #[cb(at = 0x04)]
    kind: Text<1>,
    #[cb(at = 0x05)]
    _unused_05: Bytes<7>,
    /// Negative on records that are not an address space's storage.
    #[cb(at = 0x0C)]
    asid: i32,
    #[cb(at = 0x10)]
    _unused_10: Bytes<4>,
    #[cb(at = 0x14)]
    dr2_address: Addr64,
    #[cb(at = 0x14, overlay = dr2_address)]
    dr1_address: u32,
    #[cb(at = 0x1C)]
    _unused_1c: Bytes<0x2C>,
    #[cb(at = 0x48)]
    time: Tod,
    #[cb(at = 0x50)]
    _unused_50: Bytes<8>,
    #[cb(at = 0x58)]
    title: Text<100>,
}

impl Record {
    /// `None` if this is no dump record.
    fn page_address(&self) -> Option<u64> {
        match self.id() {
            id if id == "DR1" => Some(self.dr1_address().into()),
            id if id == "DR2" => Some(self.dr2_address().address()),
            _ => None,
        }
    }
}

pub fn recognises(bytes: &[u8]) -> bool {
    bytes
        .chunks(RECORD)
        .take(2)
        .any(|record| Record::partial(record).get(Record::ID).is_ok_and(|id| id == "DR1" || id == "DR2"))
}

#[derive(Default)]
struct DumpBuilder<'a> {
    header: Option<&'a Record>,
    spaces: BTreeMap<u32, SpaceBuilder>,
}

impl DumpBuilder<'_> {
    fn finish(self, backing: &Arc<Backing>) -> Result<Dump, OpenError> {
        let mut spaces = self.spaces.into_values().map(|space| space.finish(backing)).collect::<Result<Vec<_>, _>>()?;
        AddressSpace::share_common(&mut spaces);
        let title = self.header.map(|header| {
            let characters = header.title().as_bytes().iter().map(|&byte| CodePage::default().printable(byte));
            characters.map(|character| character.unwrap_or(' ')).collect::<String>().trim().to_owned()
        });
        Ok(Dump { title: title.filter(|title| !title.is_empty()), time: self.header.map(Record::time), spaces })
    }
}

pub fn read(bytes: Backing) -> Result<DumpFile, OpenError> {
    if !recognises(&bytes) {
        return Err(OpenError::Unrecognised("neither of its first two records starts with DR1 or DR2"));
    }
    let backing = Arc::new(bytes);
    let (mut dumps, mut dump) = (Vec::new(), DumpBuilder::default());
    let mut bad_records: Option<(usize, usize)> = None;
    let mut reject = |index: usize| bad_records.get_or_insert((index + 1, 0)).1 += 1;
    for (index, record) in backing.chunks_exact(RECORD).flat_map(Record::ref_from_prefix).enumerate() {
        let Some(address) = record.page_address() else {
            reject(index);
            continue;
        };
        if record.kind() == "H" {
            if dump.header.is_some() {
                dumps.push(std::mem::take(&mut dump).finish(&backing)?);
                OpenError::check_limit(dumps.len() + 1, limits::DUMPS, "dumps in one file")?;
            }
            dump.header = Some(record);
        } else if let Ok(asid) = u32::try_from(record.asid()) {
            match Segment::linear(address, index * RECORD + PREFIX, PAGE) {
                Some(page) => {
                    dump.spaces.entry(asid).or_insert_with(|| SpaceBuilder::new(SpaceId::Asid(asid))).push(page)?
                }
                None => reject(index),
            }
        }
    }
    dumps.push(dump.finish(&backing)?);
    if dumps.iter().all(|dump| dump.spaces.is_empty()) {
        return Err(OpenError::Truncated { length: backing.len() });
    }
    let mut warnings = Vec::from_iter(bad_records.map(|(first, count)| Warning::BadRecords { first, count }));
    if !backing.len().is_multiple_of(RECORD) {
        warnings.push(Warning::PartialRecord { record: backing.len() / RECORD + 1, length: backing.len() % RECORD });
    }
    Ok(DumpFile { format: Format::ZosBinary, dumps, warnings })
}
