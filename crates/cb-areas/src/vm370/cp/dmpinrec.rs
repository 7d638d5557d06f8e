//! [DMPINREC](Dmpinrec): Dump file information record.
//!
//! The record of a CP dump file that keeps the registers, clocks and low storage as they were at the failure, and tells
//! which pages were dumped.
//!
//! DMPPGMAP has the length that its operand, 4096B, assembles to: 4096 bytes. The first 512 of them are enough for 16
//! MB of storage.

use crate::{Addr24Word, Bytes, ControlBlock, Flags, Tod};

area! {
    name: "DMPINREC",
    title: "Dump file information record",
    blocks: [Dmpinrec],
}

/// Machine state at the time of a CP dump.
#[derive(ControlBlock)]
#[cb(view = pub Dmpinrec, size = 4552)]
#[cb(release = "VM/370 Release 6")]
struct DmpinrecMap {
    /// General registers 0 to 15.
    #[cb(at = 0x00)]
    dmpgprs: [u32; 16],
    /// Control registers 0 to 15.
    #[cb(at = 0x40)]
    dmpcrs: [u32; 16],
    /// The floating-point registers, on a machine that has them.
    #[cb(at = 0x80)]
    dmpfprs: [Bytes<8>; 4],
    /// The TOD clock.
    #[cb(at = 0xA0)]
    dmptodck: Tod,
    /// The CPU timer.
    #[cb(at = 0xA8)]
    dmpcputm: i64,
    /// The clock comparator.
    #[cb(at = 0xB0)]
    dmpckcom: Tod,
    /// Facts about the dump file.
    #[cb(at = 0xB8)]
    #[bit(HALFPAGE = 0x80, "The file's final record holds only 2K.")]
    dmpflag: Flags<Dmpflag>,
    /// Reserved.
    #[cb(at = 0xB9)]
    dmprsv1: Bytes<1>,
    /// Which processor abended.
    #[cb(at = 0xBA)]
    dmpproca: u16,
    /// Storage size that the system was generated for.
    #[cb(at = 0xBC)]
    dmpsysrv: i32,
    /// Copy of the first 256 bytes of absolute storage.
    #[cb(at = 0xC0)]
    dmplcore: Bytes<256>,
    /// Contents of the prefix register.
    #[cb(at = 0x1C0, to = crate::vm370::cp::psa::Psa)]
    dmpprfrg: Addr24Word,
    /// Abend code of the processor that failed.
    #[cb(at = 0x1C4)]
    dmpabend: Bytes<4>,
    /// One bit for each 4K page, showing which are in the dump.
    #[cb(at = 0x1C8)]
    dmppgmap: Bytes<4096>,
}
