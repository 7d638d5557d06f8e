//! NJE job headers, data set headers and job trailers: their segments and their sections.
//!
//! A header travels in segments of at most 256 bytes, each with a prefix of length, flags and sequence number.
//! Sections run across the breaks, so [`join`] the segments before asking for [`sections`].

use super::{HEAD, Section, SectionError, SectionMap, Sections, piece_at};
use crate::jes2::nhd::*;
use crate::reflect::DynView;
use crate::{Code, Flags};

/// The longest header that a prefix can describe, and so a buffer that is always enough for [`join`].
pub const MAX_HEADER: usize = u16::MAX as usize;

const SEQUENCE: usize = Njh::NJHSEQ.position();
/// In the sequence byte: another segment follows.
const MORE: u8 = 0x80;

/// The sections of the joined header or trailer at the start of `bytes`.
///
/// # Errors
///
/// [`SectionError::NotJoined`] if this is the first of several segments, or another if the prefix is faulty.
pub fn sections(bytes: &[u8]) -> Result<Sections<'_>, SectionError> {
    let sections = Sections::new(bytes, HEAD)?;
    match bytes[SEQUENCE] {
        0 => Ok(sections),
        MORE => Err(SectionError::NotJoined),
        other => Err(SectionError::Sequence { offset: 0, found: other & !MORE, expected: 0 }),
    }
}

/// Joins the segments that lie end to end at the start of `segments` into one header, with one prefix, in `buffer`.
/// Returns the header, and whatever follows its last segment.
///
/// ```
/// use cb_areas::sections::nje;
///
/// let segments = b"\x00\x06\x00\x80\x00\x04\x00\x06\x00\x01\xC0\x00";
/// let mut buffer = [0; 512];
/// let (header, rest) = nje::join(segments, &mut buffer)?;
/// assert_eq!((header, rest), (&b"\x00\x08\x00\x00\x00\x04\xC0\x00"[..], &b""[..]));
/// # Ok::<(), cb_areas::sections::SectionError>(())
/// ```
///
/// # Errors
///
/// A [`SectionError`] if a segment has a bad length, is out of sequence or is missing, or `buffer` is too small.
pub fn join<'b, 's>(segments: &'s [u8], buffer: &'b mut [u8]) -> Result<(&'b [u8], &'s [u8]), SectionError> {
    let room = buffer.len().min(MAX_HEADER);
    let (mut offset, mut length) = (0, 0);
    for expected in 0.. {
        let segment = piece_at(segments, offset)?;
        let found = segment[SEQUENCE] & !MORE;
        if usize::from(found) != expected {
            return Err(SectionError::Sequence { offset, found, expected });
        }
        let data = if expected == 0 { segment } else { &segment[HEAD..] };
        let needed = length + data.len();
        buffer[..room].get_mut(length..needed).ok_or(SectionError::NoRoom { needed, room })?.copy_from_slice(data);
        (offset, length) = (offset + segment.len(), needed);
        if segment[SEQUENCE] & MORE == 0 {
            break;
        }
    }
    buffer[Njh::NJHLEN.range()].copy_from_slice(&(length as u16).to_be_bytes());
    buffer[SEQUENCE] = 0;
    Ok((&buffer[..length], &segments[offset..]))
}

fn is<M>(code: Code<M>, byte: u8) -> bool {
    Flags::<M>::from_bits_retain(byte).is(code)
}

macro_rules! records {
    ($($(#[$doc:meta])* $record:ident { $($block:ident $(+ $start:ident)?: $type:ident $(, $modifier:expr)?;)* })*) => {
        /// Which record some sections are from. Nothing in the bytes says, and the three use the same type codes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Record {
            $($(#[$doc])* $record,)*
        }

        impl Record {
            /// A section of this record through whichever map fits its type, or `None` if the catalogue has none.
            pub fn view<'a>(self, section: &Section<'a>) -> Option<DynView<'a>> {
                match self {
                    $(Self::$record => None$(.or_else(|| section.view::<$block>().map(|view| view.to_dyn())))*,)*
                }
            }
        }

        $($(impl SectionMap for $block {
            $(const SECTION_START: usize = $start;)?

            fn maps(kind: [u8; 2]) -> bool {
                is(Njhgtype::$type, kind[0]) $(&& is($modifier, kind[1]))?
            }
        })*)*
    };
}

records! {
    /// A job header, which starts with an [`Njh`].
    JobHeader {
        Njh + HEAD: NTYPGEN, Njhgmod::NJHG_DOLLAR_MOD;
        Njh2: NTYPJES2, Njh2mod::NJH2_DOLLAR_MOD;
        Njhe: NTYPGJS, Njhemod::NJHE_DOLLAR_JS;
        Njht: NTYPSAF, Njhtmod::NJHT_DOLLAR_MOD;
        Njha: NTYPACCT, Njhamod::NJHA_DOLLAR_MOD;
        Njho: NTYPJES2, Njhomod::NJHO_DOLLAR_MOD;
        Njhox: NTYPJES2, Njhoxmod::NJHO_DOLLAR_AFF;
        Njhu: NTYPUSER;
    }
    /// A data set header, which starts with an [`Ndh`].
    DataSetHeader {
        Ndh + HEAD: NTYPGEN, Ndhgmod::NDHG_DOLLAR_MOD;
        Ndha: NTYPGEN, Ndhamod::NDHA_DOLLAR_MOD;
        Ndhc: NTYPGEN, Ndhcmod::NDHC_DOLLAR_MOD;
        Ndhs: NTYPGDS, Ndhsmod::NDHS_DOLLAR_OUT;
        Ndht: NTYPSAF, Ndhtmod::NDHT_DOLLAR_MOD;
        Ndho: NTYPJES2, Ndhomod::NDHO_DOLLAR_MOD;
        Ndhox: NTYPJES2, Ndhoxmod::NDHO_DOLLAR_MTP;
        Ndhu: NTYPUSER;
    }
    /// A job trailer, which starts with an [`Njt`].
    JobTrailer {
        Njt + HEAD: NTYPGEN, Njtgmod::NJTG_DOLLAR_MOD;
        Njts: NTYPGDS, Njtsmod::NJT_DOLLAR_ACCT;
        Njto: NTYPJES2, Njtomod::NJTO_DOLLAR_MOD;
        Njtu: NTYPUSER;
    }
}
