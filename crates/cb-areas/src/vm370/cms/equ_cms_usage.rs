//! [EQU_CMS_USAGE](EquCmsUsage): CMS equates for the PSW, CSW and CCW.
//!
//! The names that CMS gives to bits defined by System/370 and to common channel commands. Each mask is for the one byte
//! that holds the bit, and the PSW is in basic control mode.

use crate::Equates;

area! {
    name: "EQU_CMS_USAGE",
    title: "CMS equates for the PSW, CSW and CCW",
    equates: [EquCmsUsage],
}

/// One-byte masks and command codes. IBM names the symbols but not the set.
#[derive(Equates)]
#[cb(symbol = "EQU_CMS_USAGE")]
#[cb(release = "VM/370 Release 6")]
#[equ(
    CHAN0: u8 = 0x80, "PSW byte 0: enables interrupts from channel 0.";
    CHAN1: u8 = 0x40, "PSW byte 0: enables interrupts from channel 1.";
    CHAN2: u8 = 0x20, "PSW byte 0: enables interrupts from channel 2.";
    CHAN3: u8 = 0x10, "PSW byte 0: enables interrupts from channel 3.";
    CHAN4: u8 = 0x08, "PSW byte 0: enables interrupts from channel 4.";
    CHAN5: u8 = 0x04, "PSW byte 0: enables interrupts from channel 5.";
    CHANM: u8 = 0x02, "PSW byte 0: enables I/O interrupts from the higher channels.";
    EXTM: u8 = 0x01, "PSW byte 0: enables external interrupts.";
    ECMM: u8 = 0x08, "PSW byte 1: extended control mode.";
    MCKM: u8 = 0x04, "PSW byte 1: enables machine checks.";
    WAIT: u8 = 0x02, "PSW byte 1: the processor waits.";
    PROB: u8 = 0x01, "PSW byte 1: problem state.";
    FOFM: u8 = 0x08, "PSW byte 4: interrupt on fixed-point overflow.";
    DOFM: u8 = 0x04, uncertain = "DOPM", "PSW byte 4: interrupt on decimal overflow.";
    EUFM: u8 = 0x02, "PSW byte 4: interrupt on exponent underflow.";
    SIGM: u8 = 0x01, "PSW byte 4: interrupt on loss of significance.";
    ATTN: u8 = 0x80, "CSW byte 4: attention.";
    SM: u8 = 0x40, "CSW byte 4: status modifier.";
    CUE: u8 = 0x20, "CSW byte 4: control unit end.";
    BUSY: u8 = 0x10, "CSW byte 4: busy.";
    CE: u8 = 0x08, "CSW byte 4: channel end.";
    DE: u8 = 0x04, "CSW byte 4: device end.";
    UC: u8 = 0x02, "CSW byte 4: unit check.";
    UE: u8 = 0x01, "CSW byte 4: unit exception.";
    PCI: u8 = 0x80, "CSW byte 5: program-controlled interrupt.";
    ICL: u8 = 0x40, "CSW byte 5: incorrect length.";
    PGC: u8 = 0x20, "CSW byte 5: program check.";
    PTC: u8 = 0x10, "CSW byte 5: protection check.";
    CDC: u8 = 0x08, "CSW byte 5: channel data check.";
    CCC: u8 = 0x04, "CSW byte 5: channel control check.";
    ICC: u8 = 0x02, "CSW byte 5: interface control check.";
    CHC: u8 = 0x01, "CSW byte 5: chaining check.";
    WRITE: u8 = 0x01, "Channel command: write.";
    READ: u8 = 0x02, "Channel command: read.";
    NOP: u8 = 0x03, "Channel command: do nothing.";
    SENSE: u8 = 0x04, "Channel command: sense.";
    WRDATA: u8 = 0x05, "Disk command: write a record's data.";
    RDDATA: u8 = 0x06, "Disk command: read a record's data.";
    SEEK: u8 = 0x07, "Disk command: seek.";
    TIC: u8 = 0x08, "Channel command: go on at another CCW.";
    WRITE1: u8 = 0x09, "Channel command: write, then space one line.";
    RDCONS: u8 = 0x0A, "Console command: read a line.";
    SETSEC: u8 = 0x23, "Disk command: set sector.";
    SEARCH: u8 = 0x31, "Disk command: search for an equal record id.";
    CD: u8 = 0x80, "CCW byte 4: data chaining.";
    CC: u8 = 0x40, "CCW byte 4: command chaining.";
    SILI: u8 = 0x20, "CCW byte 4: do not report an incorrect length.";
    SKIP: u8 = 0x10, "CCW byte 4: do not store the data that is read.";
    PCIF: u8 = 0x08, "CCW byte 4: interrupt when this CCW is fetched.";
    IDA: u8 = 0x04, "CCW byte 4: the address is that of an indirect address list.";
)]
pub struct EquCmsUsage;
