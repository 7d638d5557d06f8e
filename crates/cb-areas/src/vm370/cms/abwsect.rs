//! [ABWSECT](Abwsect): Abend recovery workspace.
//!
//! CMS saves the PSW and registers here when a program abends, and works in it during recovery.

use crate::{Bytes, ControlBlock, Psw};

area! {
    name: "ABWSECT",
    title: "Abend recovery workspace",
    blocks: [Abwsect],
}

/// State at the last abend, and scratch space for recovery.
#[derive(ControlBlock)]
#[cb(view = pub Abwsect, size = 148)]
#[cb(release = "VM/370 Release 6")]
#[cb(pointed_to_by = "Address constants in DMSABN, DMSDBG, DMSFRE, DMSITI, DMSITP and DMSITS")]
struct AbwsectMap {
    /// General registers 0 to 15 when the abend struck.
    #[cb(at = 0x00)]
    abnregs: [u32; 16],
    /// PSW when the abend struck.
    #[cb(at = 0x40)]
    abnpsw: Psw,
    /// Word for saving a value briefly.
    #[cb(at = 0x48)]
    abnrr: u32,
    /// Save area handed to the nucleus routines that recovery calls.
    #[cb(at = 0x4C)]
    abnpas13: [u32; 18],
    /// Parameter list for DMSERR, built over ABNPAS13.
    #[cb(at = 0x4C, overlay = abnpas13)]
    abnerlst: Bytes<47>,
}
