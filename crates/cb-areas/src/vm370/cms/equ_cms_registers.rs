//! EQU_CMS_REGISTERS: CMS register names.
//!
//! The names by which the source of CMS refers to registers.

use crate::Equates;

area! {
    name: "EQU_CMS_REGISTERS",
    title: "CMS register names",
    equates: [EquCmsRegisters],
}

/// Register numbers. IBM names the symbols but not the set.
#[derive(Equates)]
#[cb(symbol = "EQU_CMS_REGISTERS")]
#[cb(release = "VM/370 Release 6")]
#[equ(R0: u8 = 0, "General register 0.")]
#[equ(R1: u8 = 1, "General register 1.")]
#[equ(R2: u8 = 2, "General register 2.")]
#[equ(R3: u8 = 3, "General register 3.")]
#[equ(R4: u8 = 4, "General register 4.")]
#[equ(R5: u8 = 5, "General register 5.")]
#[equ(R6: u8 = 6, "General register 6.")]
#[equ(R7: u8 = 7, "General register 7.")]
#[equ(R8: u8 = 8, "General register 8.")]
#[equ(R9: u8 = 9, "General register 9.")]
#[equ(R10: u8 = 10, "General register 10.")]
#[equ(R11: u8 = 11, "General register 11.")]
#[equ(R12: u8 = 12, "General register 12.")]
#[equ(R13: u8 = 13, "General register 13.")]
#[equ(R14: u8 = 14, "General register 14.")]
#[equ(R15: u8 = 15, "General register 15.")]
#[equ(F0: u8 = 0, "Floating-point register 0.")]
#[equ(F2: u8 = 2, "Floating-point register 2.")]
#[equ(F4: u8 = 4, "Floating-point register 4.")]
#[equ(F6: u8 = 6, "Floating-point register 6.")]
#[equ(C0: u8 = 0, "Control register 0.")]
#[equ(C1: u8 = 1, "Control register 1.")]
#[equ(C2: u8 = 2, "Control register 2.")]
#[equ(C3: u8 = 3, "Control register 3.")]
#[equ(C4: u8 = 4, "Control register 4.")]
#[equ(C5: u8 = 5, "Control register 5.")]
#[equ(C6: u8 = 6, "Control register 6.")]
#[equ(C7: u8 = 7, "Control register 7.")]
#[equ(C8: u8 = 8, "Control register 8.")]
#[equ(C9: u8 = 9, "Control register 9.")]
#[equ(C10: u8 = 10, "Control register 10.")]
#[equ(C11: u8 = 11, "Control register 11.")]
#[equ(C12: u8 = 12, "Control register 12.")]
#[equ(C13: u8 = 13, "Control register 13.")]
#[equ(C14: u8 = 14, "Control register 14.")]
#[equ(C15: u8 = 15, "Control register 15.")]
pub struct EquCmsRegisters;
