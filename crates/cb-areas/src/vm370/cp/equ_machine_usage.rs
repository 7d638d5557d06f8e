//! EQU_MACHINE_USAGE: VM/370 equates for the PSW, CSW, CCW and sense byte.
//!
//! The names that CP and RSCS give to bits defined by System/370. Each value is a mask for the one byte that holds the
//! bit.

use crate::Equates;

area! {
    name: "EQU_MACHINE_USAGE",
    title: "VM/370 equates for the PSW, CSW, CCW and sense byte",
    equates: [EquMachineUsage],
}

/// One-byte masks for the machine's words. IBM names the symbols but not the set.
#[derive(Equates)]
#[cb(symbol = "EQU_MACHINE_USAGE")]
#[cb(release = "VM/370 Release 6")]
#[equ(EXTMODE: u8 = 0x08, "PSW byte 1: extended control mode.")]
#[equ(MCHEK: u8 = 0x04, "PSW byte 1: machine checks are enabled.")]
#[equ(WAIT: u8 = 0x02, "PSW byte 1: the processor waits.")]
#[equ(PROBMODE: u8 = 0x01, "PSW byte 1: problem state.")]
#[equ(PERMODE: u8 = 0x40, "Extended PSW byte 0: program event recording is on.")]
#[equ(TRANMODE: u8 = 0x04, "Extended PSW byte 0: addresses are translated.")]
#[equ(IOMASK: u8 = 0x02, "Extended PSW byte 0: I/O interrupts are enabled.")]
#[equ(EXTMASK: u8 = 0x01, "Extended PSW byte 0: external interrupts are enabled.")]
#[equ(ATTN: u8 = 0x80, "CSW byte 4: attention.")]
#[equ(SM: u8 = 0x40, "CSW byte 4: status modifier.")]
#[equ(CUE: u8 = 0x20, "CSW byte 4: control unit end.")]
#[equ(BUSY: u8 = 0x10, "CSW byte 4: busy.")]
#[equ(CE: u8 = 0x08, "CSW byte 4: channel end.")]
#[equ(DE: u8 = 0x04, "CSW byte 4: device end.")]
#[equ(UC: u8 = 0x02, "CSW byte 4: unit check.")]
#[equ(UE: u8 = 0x01, "CSW byte 4: unit exception.")]
#[equ(PCI: u8 = 0x80, "CSW byte 5: program-controlled interrupt.")]
#[equ(IL: u8 = 0x40, "CSW byte 5: incorrect length.")]
#[equ(PRGC: u8 = 0x20, "CSW byte 5: program check.")]
#[equ(PRTC: u8 = 0x10, "CSW byte 5: protection check.")]
#[equ(CDC: u8 = 0x08, "CSW byte 5: channel data check.")]
#[equ(CCC: u8 = 0x04, "CSW byte 5: channel control check.")]
#[equ(IFCC: u8 = 0x02, "CSW byte 5: interface control check.")]
#[equ(CHC: u8 = 0x01, "CSW byte 5: chaining check.")]
#[equ(CD: u8 = 0x80, "CCW byte 4: data chaining.")]
#[equ(CC: u8 = 0x40, "CCW byte 4: command chaining.")]
#[equ(SILI: u8 = 0x20, "CCW byte 4: do not report an incorrect length.")]
#[equ(SKIP: u8 = 0x10, "CCW byte 4: do not store the data that is read.")]
#[equ(PCIF: u8 = 0x08, "CCW byte 4: interrupt when this CCW is fetched.")]
#[equ(IDA: u8 = 0x04, "CCW byte 4: the address is that of an indirect address list.")]
#[equ(CMDREJ: u8 = 0x80, "Sense byte 0: the command was rejected.")]
#[equ(INTREQ: u8 = 0x40, "Sense byte 0: the device needs intervention.")]
#[equ(BUSOUT: u8 = 0x20, "Sense byte 0: bus-out check.")]
#[equ(EQCHK: u8 = 0x10, "Sense byte 0: equipment check.")]
#[equ(DATACHK: u8 = 0x08, "Sense byte 0: data check.")]
pub struct EquMachineUsage;
