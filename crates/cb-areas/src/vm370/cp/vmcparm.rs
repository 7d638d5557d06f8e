//! [VMCPARM](Vmcparm): VMCF parameter list.
//!
//! A virtual machine fills one in and issues DIAGNOSE to ask for a service of the Virtual Machine Communication
//! Facility.

use crate::{Addr24Word, Bytes, ControlBlock, Flags, Text};

area! {
    name: "VMCPARM",
    title: "VMCF parameter list",
    blocks: [Vmcparm],
}

/// One request to VMCF.
#[derive(ControlBlock)]
#[cb(view = pub Vmcparm, size = 40)]
#[cb(release = "VM/370 Release 6")]
#[cb(pointed_to_by = "The first register operand of the DIAGNOSE instruction")]
#[equ(VMCPLEN: usize = 40, bytes, "Bytes in the list.")]
struct VmcparmMap {
    /// Options of the request.
    #[cb(at = 0x00)]
    #[bit(VMCPAUTS = 0x80, "Authorize one specific user only.")]
    #[bit(VMCPPRTY = 0x40, "The message has priority.")]
    #[bit(VMCPSMSG = 0x20, "Special messages are accepted.")]
    vmcpflg1: Flags<Vmcpflg1>,
    /// Reserved.
    #[cb(at = 0x01)]
    vmcpflg2: Bytes<1>,
    /// Service wanted.
    #[cb(at = 0x02)]
    #[code(VMCPAUTH = 0x0000, "AUTHORIZE: start using VMCF.")]
    #[code(VMCPUAUT = 0x0001, "UNAUTHORIZE: stop using VMCF.")]
    #[code(VMCPSEND = 0x0002, "SEND a message.")]
    #[code(VMCPSENR = 0x0003, "SEND/RECEIVE: send a message and get a reply.")]
    #[code(VMCPSENX = 0x0004, "SENDX: send data along with the interruption.")]
    #[code(VMCPRECV = 0x0005, "RECEIVE a message.")]
    #[code(VMCPCANC = 0x0006, "CANCEL a message that was sent.")]
    #[code(VMCPREPL = 0x0007, "REPLY to a message.")]
    #[code(VMCPQUIE = 0x0008, "QUIESCE: stop taking messages for now.")]
    #[code(VMCPRESM = 0x0009, "RESUME taking messages.")]
    #[code(VMCPIDEN = 0x000A, "IDENTIFY this user to another.")]
    #[code(VMCPRJCT = 0x000B, "REJECT a message.")]
    vmcpfunc: Flags<Vmcpfunc, 2>,
    /// Identifies the message.
    #[cb(at = 0x04)]
    vmcpmid: u32,
    /// User id to which the request is directed.
    #[cb(at = 0x08)]
    vmcpuser: Text<8>,
    /// Message buffer, as an address in the virtual machine.
    #[cb(at = 0x10)]
    vmcpvada: Addr24Word,
    /// Bytes in the message.
    #[cb(at = 0x14)]
    vmcplena: i32,
    /// SEND/RECEIVE: reply buffer, as an address in the virtual machine.
    #[cb(at = 0x18)]
    vmcpvadb: Addr24Word,
    /// SEND/RECEIVE: bytes in the reply buffer.
    #[cb(at = 0x1C)]
    vmcplenb: i32,
    /// Eight bytes of the user's own.
    #[cb(at = 0x20)]
    vmcpuse: Bytes<8>,
}
