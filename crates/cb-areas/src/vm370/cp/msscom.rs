//! [MSSCOM](Msscom): Mass storage system communications block.
//!
//! A request to mount or demount a volume of the Mass Storage System (MSS), with the work that waits on it. MSC is the
//! mass storage control.
//!
//! The equate MSSSIZE, the length in doublewords, is not declared. The manual gives no value, and the 38 bytes that it
//! maps are not a whole number of doublewords.

use crate::{Addr24Word, Bytes, ControlBlock, Flags, Text};

area! {
    name: "MSSCOM",
    title: "Mass storage system communications block",
    blocks: [Msscom],
}

/// One mount or demount request.
#[derive(ControlBlock)]
#[cb(view = pub Msscom, size = 38)]
#[cb(release = "VM/370 Release 6")]
#[cb(pointed_to_by = "A queue anchor in module DMKSSS; MSSNEXT in the block before")]
struct MsscomMap {
    /// Volume to mount or demount.
    #[cb(at = 0x00)]
    mssser: Text<6>,
    /// Address of the device that the volume goes on.
    #[cb(at = 0x06)]
    mssvua: u16,
    /// Reserved.
    #[cb(at = 0x08)]
    mssrsrvd: Bytes<4>,
    /// Work waiting for the pack change interruption.
    #[cb(at = 0x0C, to = crate::vm370::cp::cpexblok::Cpexblok)]
    msstask1: Addr24Word,
    /// Work waiting for the MSC to answer the request.
    #[cb(at = 0x10, to = crate::vm370::cp::cpexblok::Cpexblok)]
    msstask2: Addr24Word,
    /// I/O held up until the mount is done.
    #[cb(at = 0x14, to = crate::vm370::cp::cpexblok::Cpexblok)]
    msstask3: Addr24Word,
    /// Next request; zero in the last.
    #[cb(at = 0x18, to = Msscom)]
    mssnext: Addr24Word,
    /// Virtual machine that needs the volume.
    #[cb(at = 0x1C)]
    mssuser: Text<8>,
    /// Kind of request and its progress.
    #[cb(at = 0x24)]
    #[bit(MOUNT = 0x8000, "Put volume MSSSER on device MSSVUA.")]
    #[bit(DEMOUNT = 0x2000, "Take volume MSSSER off device MSSVUA.")]
    #[bit(MSSERR = 0x0400, "The MSC met an error; the manual prints this mask with three digits, X'400'.")]
    #[bit(RQENT = 0x0080, "Not yet handed to the MSC.")]
    #[bit(MQENT = 0x0040, "Handed to the MSC; the pack change interruption has yet to come.")]
    #[bit(INPROC = 0x0020, "The MSC is working on it.")]
    #[bit(MSGPROC = 0x0010, "The MSC has finished, and message DMKSSS088I is going out.")]
    mssflags: Flags<Mssflags, 2>,
}
