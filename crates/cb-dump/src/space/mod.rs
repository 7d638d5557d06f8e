//! The storage of one address space, whatever format it came from.

mod builder;
mod fetched;
mod segment;

pub(crate) use builder::SpaceBuilder;
pub use fetched::Fetched;
pub(crate) use segment::Segment;

use std::fmt;
use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::backing::Backing;
use crate::{SpaceError, Storage};

/// Which address space of a dump.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SpaceId {
    /// The one address space of a format that names none.
    Only,
    /// The `R:` lines of a Hercules display.
    Real,
    /// The `V:` lines of a Hercules display.
    Virtual,
    /// An address space of a z/OS binary dump.
    Asid(u32),
}

impl fmt::Display for SpaceId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Only => f.write_str("unnamed storage"),
            Self::Real => f.write_str("real storage"),
            Self::Virtual => f.write_str("virtual storage"),
            Self::Asid(asid) => write!(f, "ASID {asid:04X}"),
        }
    }
}

/// Storage that the dump gives twice, with different bytes, because the system ran on while it was dumped.
///
/// The **first** in the file is kept: it is the nearest in time to the failure.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflict {
    /// From the first byte that differs to the last, within one line of 32 bytes or one stretch of repeated lines.
    pub range: RangeInclusive<u64>,
    /// The bytes that came first, from the start of the range; at most 32.
    pub kept: Vec<u8>,
    /// The bytes that came later.
    pub discarded: Vec<u8>,
}

/// The storage that a dump has of one address space.
///
/// A z/OS dump may file common storage under ASID 1, so what another ASID lacks is read from there. The dump does not
/// say whether such a page is common or ASID 1's own; [`contains`](Self::contains) tells you when it is borrowed.
pub struct AddressSpace {
    id: SpaceId,
    /// In order, and not overlapping.
    segments: Arc<Vec<Segment>>,
    common: Option<Arc<Vec<Segment>>>,
    backing: Arc<Backing>,
    conflicts: Vec<Conflict>,
}

impl AddressSpace {
    /// Which address space this is.
    pub fn id(&self) -> SpaceId {
        self.id
    }

    /// The stretches of storage that are filed under this address space, in order.
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<u64>> {
        let runs = self.segments.chunk_by(|before, after| before.last + 1 == after.first);
        runs.map(|run| run[0].first..=run[run.len() - 1].last)
    }

    /// Whether `address` is filed under this address space.
    pub fn contains(&self, address: u64) -> bool {
        find(&self.segments, address).is_some()
    }

    /// The range that holds `address` or lies nearest to it.
    pub fn nearest_range(&self, address: u64) -> Option<RangeInclusive<u64>> {
        nearest(self.ranges(), address)
    }

    /// The error which says that `address` is not here, with the nearest range that is.
    pub fn missing(&self, address: u64) -> SpaceError {
        SpaceError::Missing { address, nearest: self.nearest_range(address).map(RangeInclusive::into_inner) }
    }

    /// The storage that was given twice with different bytes, in order of address.
    pub fn conflicts(&self) -> &[Conflict] {
        &self.conflicts
    }

    pub(crate) fn segments(&self) -> &[Segment] {
        &self.segments
    }

    pub(crate) fn backing(&self) -> &[u8] {
        &self.backing
    }

    /// Lets every other address space fall back on ASID 1.
    pub(crate) fn share_common(spaces: &mut [Self]) {
        let is_master = |space: &Self| space.id == SpaceId::Asid(1);
        let common = spaces.iter().find(|space| is_master(space)).map(|master| Arc::clone(&master.segments));
        spaces.iter_mut().filter(|space| !is_master(space)).for_each(|space| space.common.clone_from(&common));
    }

    /// The segment to read `address` from, cut short where this address space's own storage takes over.
    fn segment_at(&self, address: u64) -> Option<Segment> {
        find(&self.segments, address).copied().or_else(|| {
            let common = find(self.common.as_ref()?, address)?;
            let next_own = self.segments.get(self.segments.partition_point(|segment| segment.last < address));
            Some(common.part(address, next_own.map_or(common.last, |own| common.last.min(own.first - 1))))
        })
    }
}

/// The first of `ranges` that holds `address` or lies nearest to it.
pub(crate) fn nearest(ranges: impl Iterator<Item = RangeInclusive<u64>>, address: u64) -> Option<RangeInclusive<u64>> {
    ranges.min_by_key(|range| address.clamp(*range.start(), *range.end()).abs_diff(address))
}

fn find(segments: &[Segment], address: u64) -> Option<&Segment> {
    segments.get(segments.partition_point(|segment| segment.last < address)).filter(|segment| segment.first <= address)
}

impl Storage for AddressSpace {
    fn read(&self, address: u64, buffer: &mut [u8]) -> usize {
        let mut count = 0;
        while count < buffer.len()
            && let Some(next) = address.checked_add(count as u64)
            && let Some(segment) = self.segment_at(next)
        {
            count += segment.copy(&self.backing, next, &mut buffer[count..]);
        }
        count
    }
}

impl fmt::Debug for AddressSpace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "AddressSpace({}, {} ranges)", self.id, self.ranges().count())
    }
}
