//! [EQU_MACHINE_USAGE](EquMachineUsage): VM/370 equates for the PSW, CSW, CCW and sense byte.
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
#[equ(
    EXTMODE: u8 = 0x08, "PSW byte 1: extended control mode.";
    MCHEK: u8 = 0x04, "PSW byte 1: machine checks are enabled.";
    WAIT: u8 = 0x02, "PSW byte 1: the processor waits.";
    PROBMODE: u8 = 0x01, "PSW byte 1: problem state.";
    PERMODE: u8 = 0x40, "Extended PSW byte 0: program event recording is on.";
    TRANMODE: u8 = 0x04, "Extended PSW byte 0: addresses are translated.";
    IOMASK: u8 = 0x02, "Extended PSW byte 0: I/O interrupts are enabled.";
    EXTMASK: u8 = 0x01, "Extended PSW byte 0: external interrupts are enabled.";
    ATTN: u8 = 0x80, "CSW byte 4: attention.";
    SM: u8 = 0x40, "CSW byte 4: status modifier.";
    CUE: u8 = 0x20, "CSW byte 4: control unit end.";
    BUSY: u8 = 0x10, "CSW byte 4: busy.";
    CE: u8 = 0x08, "CSW byte 4: channel end.";
    DE: u8 = 0x04, "CSW byte 4: device end.";
    UC: u8 = 0x02, "CSW byte 4: unit check.";
    UE: u8 = 0x01, "CSW byte 4: unit exception.";
    PCI: u8 = 0x80, "CSW byte 5: program-controlled interrupt.";
    IL: u8 = 0x40, "CSW byte 5: incorrect length.";
    PRGC: u8 = 0x20, "CSW byte 5: program check.";
    PRTC: u8 = 0x10, "CSW byte 5: protection check.";
    CDC: u8 = 0x08, "CSW byte 5: channel data check.";
    CCC: u8 = 0x04, "CSW byte 5: channel control check.";
    IFCC: u8 = 0x02, "CSW byte 5: interface control check.";
    CHC: u8 = 0x01, "CSW byte 5: chaining check.";
    CD: u8 = 0x80, "CCW byte 4: data chaining.";
    CC: u8 = 0x40, "CCW byte 4: command chaining.";
    SILI: u8 = 0x20, "CCW byte 4: do not report an incorrect length.";
    SKIP: u8 = 0x10, "CCW byte 4: do not store the data that is read.";
    PCIF: u8 = 0x08, "CCW byte 4: interrupt when this CCW is fetched.";
    IDA: u8 = 0x04, "CCW byte 4: the address is that of an indirect address list.";
    CMDREJ: u8 = 0x80, "Sense byte 0: the command was rejected.";
    INTREQ: u8 = 0x40, "Sense byte 0: the device needs intervention.";
    BUSOUT: u8 = 0x20, "Sense byte 0: bus-out check.";
    EQCHK: u8 = 0x10, "Sense byte 0: equipment check.";
    DATACHK: u8 = 0x08, "Sense byte 0: data check.";
)]
pub struct EquMachineUsage;
