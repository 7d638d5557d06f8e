//! The objects of a message data block.

use super::{SectionError, SectionMap, Sections};
use crate::ControlBlock;
use crate::mvs::mdb::{Mdb, Mdbctype, Mdbg, Mdbgtype, Mdbscp, Mdbt, Mdbttype};

/// The objects of the MDB at the start of `bytes`. View each as an [`Mdbg`], an [`Mdbscp`] or an [`Mdbt`].
///
/// # Errors
///
/// A [`SectionError`] if the header is cut short, has the wrong eye-catcher or gives a length below its own.
pub fn objects(bytes: &[u8]) -> Result<Sections<'_>, SectionError> {
    Mdb::ref_from_prefix(bytes)?.check_eye_catcher()?;
    Sections::new(bytes, Mdb::SIZE)
}

macro_rules! object_types {
    ($($block:ty: $code:expr),*) => {$(
        impl SectionMap for $block {
            fn maps(kind: [u8; 2]) -> bool {
                u64::from(u16::from_be_bytes(kind)) == $code.value()
            }
        }
    )*};
}

object_types!(Mdbg: Mdbgtype::MDBGOBJ, Mdbscp: Mdbctype::MDBCOBJ, Mdbt: Mdbttype::MDBTOBJ);
