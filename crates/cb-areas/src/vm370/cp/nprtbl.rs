//! [NPRTBL](Nprtbl): Named 3800 image library table.
//!
//! Tells where on disk each named image library for the 3800 printer is saved. There is one chained entry for each
//! library.

use crate::{Addr24Word, Bytes, ControlBlock, Text};

area! {
    name: "NPRTBL",
    title: "Named 3800 image library table",
    blocks: [Nprtbl],
}

/// One saved 3800 image library.
#[derive(ControlBlock)]
#[cb(view = pub Nprtbl, size = 32)]
#[cb(release = "VM/370 Release 6")]
struct NprtblMap {
    /// Next library in the table.
    #[cb(at = 0x00, to = Nprtbl)]
    nprpnt: Addr24Word,
    /// Reserved.
    #[cb(at = 0x04)]
    nprrsv1: Bytes<4>,
    /// Name by which the library is known.
    #[cb(at = 0x08)]
    nprname: Text<8>,
    /// Serial of the volume that it is saved on.
    #[cb(at = 0x10)]
    nprvol: Text<6>,
    /// How many 3800 printers are using it.
    #[cb(at = 0x16)]
    nprcnt: u8,
    /// Reserved.
    #[cb(at = 0x17)]
    nprrsv2: Bytes<1>,
    /// Disk location (CCPD) of its first page.
    #[cb(at = 0x18)]
    nprstart: Bytes<4>,
    /// How many pages it takes.
    #[cb(at = 0x1C)]
    nprpagct: i32,
}
