//! [EQU_REGISTERS](EquRegisters): VM/370 register names.
//!
//! The names by which the source of CP and RSCS refers to registers.

use crate::Equates;

area! {
    name: "EQU_REGISTERS",
    title: "VM/370 register names",
    equates: [EquRegisters],
}

/// Register numbers. IBM names the symbols but not the set.
#[derive(Equates)]
#[cb(symbol = "EQU_REGISTERS")]
#[cb(release = "VM/370 Release 6")]
#[equ(
    R0: u8 = 0, "General register 0.";
    R1: u8 = 1, "General register 1.";
    R2: u8 = 2, "General register 2.";
    R3: u8 = 3, "General register 3.";
    R4: u8 = 4, "General register 4.";
    R5: u8 = 5, "General register 5.";
    R6: u8 = 6, "General register 6.";
    R7: u8 = 7, "General register 7.";
    R8: u8 = 8, "General register 8.";
    R9: u8 = 9, "General register 9.";
    R10: u8 = 10, "General register 10.";
    R11: u8 = 11, "General register 11.";
    R12: u8 = 12, "General register 12.";
    R13: u8 = 13, "General register 13.";
    R14: u8 = 14, "General register 14.";
    R15: u8 = 15, "General register 15.";
    Y0: u8 = 0, "Floating-point register 0.";
    Y2: u8 = 2, "Floating-point register 2.";
    Y4: u8 = 4, "Floating-point register 4.";
    Y6: u8 = 6, "Floating-point register 6.";
    C0: u8 = 0, "Control register 0.";
    C1: u8 = 1, "Control register 1.";
    C2: u8 = 2, "Control register 2.";
    C3: u8 = 3, "Control register 3.";
    C4: u8 = 4, "Control register 4.";
    C5: u8 = 5, "Control register 5.";
    C6: u8 = 6, "Control register 6.";
    C7: u8 = 7, "Control register 7.";
    C8: u8 = 8, "Control register 8.";
    C9: u8 = 9, "Control register 9.";
    C10: u8 = 10, "Control register 10.";
    C11: u8 = 11, "Control register 11.";
    C12: u8 = 12, "Control register 12.";
    C13: u8 = 13, "Control register 13.";
    C14: u8 = 14, "Control register 14.";
    C15: u8 = 15, "Control register 15.";
)]
pub struct EquRegisters;
