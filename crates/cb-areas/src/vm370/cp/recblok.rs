//! [RECBLOK](Recblok): DASD page slot allocation block.
//!
//! Shows which page slots of one paging or spooling cylinder are taken.

use crate::{Addr24Word, Bytes, ControlBlock};

area! {
    name: "RECBLOK",
    title: "DASD page slot allocation block",
    blocks: [Recblok],
}

/// Slot map of one cylinder.
#[derive(ControlBlock)]
#[cb(view = pub Recblok, size = 24)]
#[cb(release = "VM/370 Release 6")]
#[cb(pointed_to_by = "RDEVPAGE and RDEVRECS in the RDEVBLOK; SFBRECS in the SFBLOK")]
#[equ(RECSIZE: usize = 3, doublewords, "Length of the block in doublewords.")]
struct RecblokMap {
    /// Block for the next cylinder in the chain.
    #[cb(at = 0x00, to = Recblok)]
    recpnt: Addr24Word,
    /// Cylinder that the map covers.
    #[cb(at = 0x04)]
    reccyl: u16,
    /// How many slots are taken.
    #[cb(at = 0x06)]
    recused: u8,
    /// How many slots the cylinder has.
    #[cb(at = 0x07)]
    recmax: u8,
    /// One bit for each of 128 slots: 0 if free, 1 if taken or not on the cylinder.
    #[cb(at = 0x08)]
    recmap: Bytes<16>,
}
