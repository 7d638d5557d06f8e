//! [SUBSECT](Subsect): CMS subset work area.
//!
//! Used while CMS subset commands run and during abend recovery. It also holds the buffers in which the time message is
//! made.

use crate::{Addr24Word, Bytes, ControlBlock, Text};

area! {
    name: "SUBSECT",
    title: "CMS subset work area",
    blocks: [Subsect],
}

/// Work area of CMS subset.
#[derive(ControlBlock)]
#[cb(view = pub Subsect, size = 152)]
#[cb(release = "VM/370 Release 6")]
#[cb(pointed_to_by = "ASUBSECT in NUCON")]
struct SubsectMap {
    /// Where the time message is built.
    #[cb(at = 0x00)]
    rmsgbuf: Text<40>,
    /// Parameter list that asks DMSINM for the time.
    #[cb(at = 0x28, group)]
    cmstim: Bytes<24>,
    /// Command name CMSTIME.
    #[cb(at = 0x28)]
    _reserved_28: Bytes<8>,
    /// Processor time that the virtual machine itself has used.
    #[cb(at = 0x30, coined)]
    cmstim_virtual: i32,
    /// Processor time used by CP and CMS together.
    #[cb(at = 0x34, coined)]
    cmstim_total: i32,
    /// Buffer for the time.
    #[cb(at = 0x38, coined)]
    cmstim_buffer: Addr24Word,
    /// Length of the message, as CMSTIME returns it.
    #[cb(at = 0x3C, coined)]
    cmstim_length: i32,
    /// Wild-card filename that starts the list which SUBSET passes to ACTLKP.
    #[cb(at = 0x40)]
    stars: Text<8>,
    /// Wild-card filetype and filemode of that list.
    #[cb(at = 0x48)]
    _reserved_48: Bytes<10>,
    #[cb(at = 0x52)]
    _reserved_52: Bytes<2>,
    /// Where to return to the caller of subset.
    #[cb(at = 0x54)]
    asubret: Addr24Word,
    /// Word in which the STAE state is saved.
    #[cb(at = 0x58)]
    staesav: u32,
    /// Word in which the SPIE state is saved.
    #[cb(at = 0x5C)]
    spiesav: u32,
    /// The manual gives no meaning; it follows the saved STAE and SPIE words.
    #[cb(at = 0x60)]
    swtchsav: Bytes<4>,
    /// The manual gives no meaning; it is listed among subset's storage addresses.
    #[cb(at = 0x64)]
    asubfst: Addr24Word,
    /// The manual gives no meaning; it is the last of subset's storage addresses.
    #[cb(at = 0x68)]
    asubstat: Addr24Word,
    #[cb(at = 0x6C)]
    _reserved_6c: Bytes<4>,
    /// Scratch doubleword for an error return code.
    #[cb(at = 0x70)]
    errnum: Bytes<8>,
    /// Where DMSINM puts the date and time.
    #[cb(at = 0x78)]
    timbuf: Bytes<32>,
}
