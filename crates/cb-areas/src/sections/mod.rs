//! Records that are made of self-describing sections: MDBs, and NJE headers and trailers.
//!
//! Each section starts with a halfword length and two bytes of type. Real sections are often shorter or longer than
//! their maps, so they are read through [partial views](crate::Partial). One of an unknown type is given like any
//! other. A bad length gives one error, and ends the iteration.
//!
//! ```
//! # #[cfg(feature = "jes2")] {
//! use cb_areas::jes2::nhd::Njhe;
//! use cb_areas::sections::nje;
//!
//! // The prefix, then a job scheduling section that estimates 50 pages.
//! let header = b"\x00\x0C\x00\x00\x00\x08\x8A\x00\x00\x00\x00\x32";
//! for section in nje::sections(header)? {
//!     if let Some(scheduling) = section?.view::<Njhe>() {
//!         assert_eq!(scheduling.get(Njhe::NJHEPAGE)?, 50);
//!         assert!(!scheduling.has(Njhe::NJHEBYTE));
//!     }
//! }
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(feature = "mvs")]
pub mod mdb;
#[cfg(feature = "jes2")]
pub mod nje;

use core::iter::FusedIterator;

use crate::{ControlBlock, Partial};

/// The length and the type.
const HEAD: usize = 4;

/// Why a record could not be taken apart or put together. Offsets count from the first byte that was given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SectionError {
    /// A length is too small to hold even the fixed start of its section, segment or record.
    #[error("the length at offset {offset} is {length}, but must be at least {least}")]
    TooShort {
        /// Where the length is.
        offset: usize,
        /// The length.
        length: usize,
        /// The least that is valid.
        least: usize,
    },
    /// Something runs past the end of the bytes.
    #[error("{needed} bytes are needed at offset {offset}, but {left} are left")]
    Overrun {
        /// Where it starts.
        offset: usize,
        /// Its length.
        needed: usize,
        /// How many bytes there are from there on.
        left: usize,
    },
    /// The bytes are not that kind of record.
    #[error(transparent)]
    Block(#[from] crate::Error),
    /// The header is still in segments.
    #[error("more segments of this NJE header follow; join them first")]
    NotJoined,
    /// A segment is missing or out of order.
    #[error("the segment at offset {offset} is number {found}, but number {expected} is next")]
    Sequence {
        /// Where the segment starts.
        offset: usize,
        /// Its number.
        found: u8,
        /// The number that it should have.
        expected: usize,
    },
    /// The joined header is longer than the buffer, or than its halfword length can say.
    #[error("the joined header needs at least {needed} bytes, but there is room for {room}")]
    NoRoom {
        /// Its length so far.
        needed: usize,
        /// The most that fit.
        room: usize,
    },
}

/// A block that maps one type of section. Implement it to read sections of your own.
pub trait SectionMap: ControlBlock {
    /// Where in the block the section starts. An NJE general section's map begins with the header's prefix.
    const SECTION_START: usize = 0;

    /// Whether the block maps sections that have these two bytes after their length.
    fn maps(kind: [u8; 2]) -> bool;
}

/// One section, at least four bytes long.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Section<'a> {
    offset: usize,
    bytes: &'a [u8],
}

impl<'a> Section<'a> {
    /// Where it starts in its record.
    pub const fn offset(&self) -> usize {
        self.offset
    }

    /// Its bytes, with the length and type.
    pub const fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// The two bytes after the length: an MDB object's type, or an NJE section's type and modifier.
    pub const fn kind(&self) -> [u8; 2] {
        [self.bytes[2], self.bytes[3]]
    }

    /// The section as a `B`, if it is of that type. Fields that lie past its end are absent.
    pub fn view<B: SectionMap>(&self) -> Option<Partial<'a, B>> {
        B::maps(self.kind()).then(|| Partial::starting_at(B::SECTION_START, self.bytes))
    }
}

/// An iterator over a record's sections.
#[derive(Clone, Debug)]
pub struct Sections<'a> {
    /// As much of the record as there is.
    bytes: &'a [u8],
    offset: usize,
    /// The record's own idea of its length.
    end: usize,
}

impl<'a> Sections<'a> {
    /// The sections of the record at the start of `bytes`, which follow a header of `first` bytes.
    fn new(bytes: &'a [u8], first: usize) -> Result<Self, SectionError> {
        let end = length_at(bytes, 0, first)?;
        Ok(Self { bytes: &bytes[..end.min(bytes.len())], offset: first, end })
    }
}

impl<'a> Iterator for Sections<'a> {
    type Item = Result<Section<'a>, SectionError>;

    fn next(&mut self) -> Option<Self::Item> {
        let offset = self.offset;
        (offset < self.end).then(|| {
            let bytes = piece_at(self.bytes, offset);
            self.offset = bytes.map_or(self.end, |bytes| offset + bytes.len());
            bytes.map(|bytes| Section { offset, bytes })
        })
    }
}

impl FusedIterator for Sections<'_> {}

fn take(bytes: &[u8], offset: usize, needed: usize) -> Result<&[u8], SectionError> {
    let rest = bytes.get(offset..).unwrap_or_default();
    rest.get(..needed).ok_or(SectionError::Overrun { offset, needed, left: rest.len() })
}

/// The halfword length at `offset`, of something whose first `least` bytes must be there.
fn length_at(bytes: &[u8], offset: usize, least: usize) -> Result<usize, SectionError> {
    let head = take(bytes, offset, least)?;
    let length = u16::from_be_bytes([head[0], head[1]]).into();
    if length < least { Err(SectionError::TooShort { offset, length, least }) } else { Ok(length) }
}

/// The section or segment at `offset`.
fn piece_at(bytes: &[u8], offset: usize) -> Result<&[u8], SectionError> {
    take(bytes, offset, length_at(bytes, offset, HEAD)?)
}
