//! [PGBLOK](Pgblok): Pseudo page fault block.
//!
//! Used for VM/VS handshaking. CP stacks one when a VS1 guest touches a page that is not in real storage.

use crate::{Addr24Word, ControlBlock};

area! {
    name: "PGBLOK",
    title: "Pseudo page fault block",
    blocks: [Pgblok],
}

/// One stacked pseudo page fault.
#[derive(ControlBlock)]
#[cb(view = pub Pgblok, size = 8)]
#[cb(release = "VM/370 Release 6")]
#[cb(pointed_to_by = "VMPGPNT in the VMBLOK")]
#[equ(PGBSIZE: usize = 1, doublewords, "Length of the block in doublewords.")]
struct PgblokMap {
    /// Next fault on the stack.
    #[cb(at = 0x00, to = Pgblok)]
    pgpnt: Addr24Word,
    /// Guest address that faulted.
    #[cb(at = 0x04)]
    pgaddr: Addr24Word,
}
