//! [RSPLCTL](Rsplctl): Real spooling control block.
//!
//! Tracks a closed spool file while a real unit record device works on it: the file and up to two page buffers.

use crate::{Addr24Word, Bytes, ControlBlock, Flags};

area! {
    name: "RSPLCTL",
    title: "Real spooling control block",
    blocks: [Rsplctl],
}

/// Progress of a real spooling device through its file.
#[derive(ControlBlock)]
#[cb(view = pub Rsplctl, size = 40)]
#[cb(release = "VM/370 Release 6")]
#[cb(pointed_to_by = "RDEVSPL in the RDEVBLOK")]
#[equ(RSPSIZE: usize = 5, doublewords, "Length of the block in doublewords.")]
struct RsplctlMap {
    /// CCW at which to restart.
    #[cb(at = 0x00)]
    rsprstrt: Addr24Word,
    /// Disk location of the current buffer.
    #[cb(at = 0x04)]
    rspdpage: Bytes<4>,
    /// The current buffer, by its virtual address.
    #[cb(at = 0x08, to = crate::vm370::cp::splink::Splink)]
    rspvpage: Addr24Word,
    /// The current buffer, by its real address.
    #[cb(at = 0x0C, to = crate::vm370::cp::splink::Splink)]
    rsprpage: Addr24Word,
    /// Scratch word; its use depends on the caller.
    #[cb(at = 0x10)]
    rspmisc: Bytes<4>,
    /// The file being processed.
    #[cb(at = 0x14, to = crate::vm370::cp::sfblok::Sfblok)]
    rspsfblk: Addr24Word,
    /// Disk location of the second buffer, if there is one.
    #[cb(at = 0x18)]
    rspdpag2: Bytes<4>,
    /// The second buffer, if there is one, by its virtual address.
    #[cb(at = 0x1C, to = crate::vm370::cp::splink::Splink)]
    rspvpag2: Addr24Word,
    /// The second buffer, if there is one, by its real address.
    #[cb(at = 0x20, to = crate::vm370::cp::splink::Splink)]
    rsprpag2: Addr24Word,
    /// State of the two buffers.
    #[cb(at = 0x24)]
    #[bit(RSPBF1IO = 0x80, "The first buffer has I/O outstanding.")]
    #[bit(RSPBF2IO = 0x40, "The second buffer has I/O outstanding.")]
    #[bit(RSPBF1VL = 0x20, "The first buffer is filled and ready to print.")]
    #[bit(RSPBF2VL = 0x10, "The second buffer is filled and ready to print.")]
    rspflag1: Flags<Rspflag1>,
    /// Reserved.
    #[cb(at = 0x25)]
    rsprsvd: Bytes<3>,
}
