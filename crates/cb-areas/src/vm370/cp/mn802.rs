//! MN802: Monitor system profile class record.
//!
//! Extra data for a profile of the system: users, paging, wait times and each device's I/O count.
//!
//! The manual's header table is doubtful. It measures MN802DLN from MN802CTR, which is another DSECT, so the value here
//! is simply the length of the two fields printed.

use crate::ControlBlock;

area! {
    name: "MN802",
    title: "Monitor system profile class record",
    blocks: [Mn802, Mn802hdr],
}

/// System-wide counters of a profile record.
#[derive(ControlBlock)]
#[cb(view = pub Mn802, symbol = "MN802CTR", size = 48)]
#[cb(release = "VM/370 Release 6")]
#[equ(MN802CLN: usize = 48, bytes, "Bytes in these counters.")]
struct Mn802Map {
    /// Users who are logged on.
    #[cb(at = 0x00)]
    mn802nau: i32,
    /// Pages read in.
    #[cb(at = 0x04)]
    mn802pgr: i32,
    /// Pages written out.
    #[cb(at = 0x08)]
    mn802pgw: i32,
    /// Pageable pages in the system.
    #[cb(at = 0x0C)]
    mn802npp: i32,
    /// Time spent waiting with nothing to do.
    #[cb(at = 0x10)]
    mn802wid: u64,
    /// Time spent waiting for pages.
    #[cb(at = 0x18)]
    mn802wpg: u64,
    /// Time spent waiting for I/O.
    #[cb(at = 0x20)]
    mn802wio: u64,
    /// Time spent in problem state.
    #[cb(at = 0x28)]
    mn802prb: u64,
}

/// Header for the device counters.
#[derive(ControlBlock)]
#[cb(view = pub Mn802hdr, size = 6)]
#[cb(release = "VM/370 Release 6")]
#[equ(MN802DLN: usize = 6, bytes, "Bytes in the header as printed; the manual's expression for it is faulty.")]
struct Mn802hdrMap {
    /// How many device counters follow.
    #[cb(at = 0x00)]
    mn802num: i16,
    /// I/O operations on a device.
    #[cb(at = 0x02)]
    mn802cnt: i32,
}
