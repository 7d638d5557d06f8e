//! EQU_CMS_USAGE: CMS equates for the PSW, CSW and CCW.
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
#[equ(CHAN0: u8 = 0x80, "PSW byte 0: enables interrupts from channel 0.")]
#[equ(CHAN1: u8 = 0x40, "PSW byte 0: enables interrupts from channel 1.")]
#[equ(CHAN2: u8 = 0x20, "PSW byte 0: enables interrupts from channel 2.")]
#[equ(CHAN3: u8 = 0x10, "PSW byte 0: enables interrupts from channel 3.")]
#[equ(CHAN4: u8 = 0x08, "PSW byte 0: enables interrupts from channel 4.")]
#[equ(CHAN5: u8 = 0x04, "PSW byte 0: enables interrupts from channel 5.")]
#[equ(CHANM: u8 = 0x02, "PSW byte 0: enables I/O interrupts from the higher channels.")]
#[equ(EXTM: u8 = 0x01, "PSW byte 0: enables external interrupts.")]
#[equ(ECMM: u8 = 0x08, "PSW byte 1: extended control mode.")]
#[equ(MCKM: u8 = 0x04, "PSW byte 1: enables machine checks.")]
#[equ(WAIT: u8 = 0x02, "PSW byte 1: the processor waits.")]
#[equ(PROB: u8 = 0x01, "PSW byte 1: problem state.")]
#[equ(FOFM: u8 = 0x08, "PSW byte 4: interrupt on fixed-point overflow.")]
#[equ(DOFM: u8 = 0x04, uncertain = "DOPM", "PSW byte 4: interrupt on decimal overflow.")]
#[equ(EUFM: u8 = 0x02, "PSW byte 4: interrupt on exponent underflow.")]
#[equ(SIGM: u8 = 0x01, "PSW byte 4: interrupt on loss of significance.")]
#[equ(ATTN: u8 = 0x80, "CSW byte 4: attention.")]
#[equ(SM: u8 = 0x40, "CSW byte 4: status modifier.")]
#[equ(CUE: u8 = 0x20, "CSW byte 4: control unit end.")]
#[equ(BUSY: u8 = 0x10, "CSW byte 4: busy.")]
#[equ(CE: u8 = 0x08, "CSW byte 4: channel end.")]
#[equ(DE: u8 = 0x04, "CSW byte 4: device end.")]
#[equ(UC: u8 = 0x02, "CSW byte 4: unit check.")]
#[equ(UE: u8 = 0x01, "CSW byte 4: unit exception.")]
#[equ(PCI: u8 = 0x80, "CSW byte 5: program-controlled interrupt.")]
#[equ(ICL: u8 = 0x40, "CSW byte 5: incorrect length.")]
#[equ(PGC: u8 = 0x20, "CSW byte 5: program check.")]
#[equ(PTC: u8 = 0x10, "CSW byte 5: protection check.")]
#[equ(CDC: u8 = 0x08, "CSW byte 5: channel data check.")]
#[equ(CCC: u8 = 0x04, "CSW byte 5: channel control check.")]
#[equ(ICC: u8 = 0x02, "CSW byte 5: interface control check.")]
#[equ(CHC: u8 = 0x01, "CSW byte 5: chaining check.")]
#[equ(WRITE: u8 = 0x01, "Channel command: write.")]
#[equ(READ: u8 = 0x02, "Channel command: read.")]
#[equ(NOP: u8 = 0x03, "Channel command: do nothing.")]
#[equ(SENSE: u8 = 0x04, "Channel command: sense.")]
#[equ(WRDATA: u8 = 0x05, "Disk command: write a record's data.")]
#[equ(RDDATA: u8 = 0x06, "Disk command: read a record's data.")]
#[equ(SEEK: u8 = 0x07, "Disk command: seek.")]
#[equ(TIC: u8 = 0x08, "Channel command: go on at another CCW.")]
#[equ(WRITE1: u8 = 0x09, "Channel command: write, then space one line.")]
#[equ(RDCONS: u8 = 0x0A, "Console command: read a line.")]
#[equ(SETSEC: u8 = 0x23, "Disk command: set sector.")]
#[equ(SEARCH: u8 = 0x31, "Disk command: search for an equal record id.")]
#[equ(CD: u8 = 0x80, "CCW byte 4: data chaining.")]
#[equ(CC: u8 = 0x40, "CCW byte 4: command chaining.")]
#[equ(SILI: u8 = 0x20, "CCW byte 4: do not report an incorrect length.")]
#[equ(SKIP: u8 = 0x10, "CCW byte 4: do not store the data that is read.")]
#[equ(PCIF: u8 = 0x08, "CCW byte 4: interrupt when this CCW is fetched.")]
#[equ(IDA: u8 = 0x04, "CCW byte 4: the address is that of an indirect address list.")]
pub struct EquCmsUsage;
