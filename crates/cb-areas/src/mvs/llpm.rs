//! [LLPM](Llpm): Library lookaside parameter list.
//!
//! What a caller hands to CSVLLSCH, the routine that searches LLA's directory.

use crate::{Addr31, Bytes, ControlBlock, Flags, Label};

area! {
    name: "LLPM",
    title: "Library lookaside parameter list",
    blocks: [Llpm],
}

/// Parameters and work word for one LLA directory search.
#[derive(ControlBlock)]
#[cb(view = pub Llpm, size = 20)]
#[cb(release = "z/OS 2.1", macro_id = "IHALLPM", component = "Contents Supervisor (SC1CJ)", interface = no)]
struct LlpmMap {
    /// Where to put the directory entry that is found, a PDS2 or an SMDE.
    #[cb(at = 0x00)]
    llpmpds2: Addr31,
    /// How many bytes to copy, not counting the name.
    #[cb(at = 0x04)]
    llpmcopy: i32,
    /// Scratch word for LLA.
    #[cb(at = 0x08)]
    llpmwork: Bytes<4>,
    /// Holds the key under which the entry is stored, for authorized callers.
    #[cb(at = 0x0C)]
    #[number(LLPMKEY_KEY = 0xF0, coined, "Storage key for copying the entry into the BLDL list.")]
    llpmkey: Flags<Llpmkey>,
    /// Version of the list.
    #[cb(at = 0x0D)]
    #[equ(LLPMNUM: u8 = 3, "The present version.")]
    llpmlvl: u8,
    /// Facts about the module.
    #[cb(at = 0x0E)]
    #[bit(LLPMPDSE = 0x80, "The module is in a PDSE.")]
    #[bit(LLPMBUFF = 0x40, "The module was buffered; for DFP's use.")]
    llpmflag: Flags<Llpmflag>,
    #[cb(at = 0x0F)]
    _reserved_f: Bytes<1>,
    /// The extended parameters for LLA.
    #[cb(at = 0x10)]
    llpmllpx: Addr31,
    /// First byte past the list.
    #[cb(at = 0x14)]
    llpmend: Label,
}
