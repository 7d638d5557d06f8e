//! [TAREA](Tarea): RSCS task save area.
//!
//! Comes first in each task's storage. While the task is not running, its PSW and registers are here.

use crate::{ControlBlock, Psw};

area! {
    name: "TAREA",
    title: "RSCS task save area",
    blocks: [Tarea],
}

/// Saved state of one task.
#[derive(ControlBlock)]
#[cb(view = pub Tarea, size = 76)]
#[cb(release = "VM/370 Release 6")]
#[cb(pointed_to_by = "TASKSAVE in the TASKE")]
struct TareaMap {
    /// Where and how the task is to resume.
    #[cb(at = 0x00)]
    tpsw: Psw,
    /// The task's R0.
    #[cb(at = 0x08)]
    tgreg0: u32,
    /// The task's R1.
    #[cb(at = 0x0C)]
    tgreg1: u32,
    /// The task's R2.
    #[cb(at = 0x10)]
    tgreg2: u32,
    /// The task's R3.
    #[cb(at = 0x14)]
    tgreg3: u32,
    /// The task's R4.
    #[cb(at = 0x18)]
    tgreg4: u32,
    /// The task's R5.
    #[cb(at = 0x1C)]
    tgreg5: u32,
    /// The task's R6.
    #[cb(at = 0x20)]
    tgreg6: u32,
    /// The task's R7.
    #[cb(at = 0x24)]
    tgreg7: u32,
    /// The task's R8.
    #[cb(at = 0x28)]
    tgreg8: u32,
    /// The task's R9.
    #[cb(at = 0x2C)]
    tgreg9: u32,
    /// The task's R10.
    #[cb(at = 0x30)]
    tgreg10: u32,
    /// The task's R11.
    #[cb(at = 0x34)]
    tgreg11: u32,
    /// The task's R12.
    #[cb(at = 0x38)]
    tgreg12: u32,
    /// The task's R13.
    #[cb(at = 0x3C)]
    tgreg13: u32,
    /// The task's R14.
    #[cb(at = 0x40)]
    tgreg14: u32,
    /// The task's R15.
    #[cb(at = 0x44)]
    tgreg15: u32,
    /// Synch lock that tells whether information is ready for passing.
    #[cb(at = 0x48)]
    treqlock: u32,
}
