//! [SJCLS](Sjcls): SJF keyword class names.
//!
//! Names of the classes into which the JCL definition tables (JDTs) group a verb's keywords. A caller puts one in
//! SJKLCLAS to list the keys of that class.

use crate::Equates;

area! {
    name: "SJCLS",
    title: "SJF keyword class names",
    equates: [Sjcls],
}

/// The 8-byte names of the keyword classes.
#[derive(Equates)]
#[cb(release = "z/OS 2.1", macro_id = "IEFSJCLS", component = "Scheduler JCL Facility (BB131)", interface = no)]
#[equ(
    SJCLALL: u64 = 0x0000000000000000, "Eight zero bytes: asks for every keyword and key.";
    SJCLJ2G = "J2GROUP ", "Keys by which JES2 groups output.";
    SJCLSPOL = "SPOOL   ", "Keys that a JES may spool. The manual prints the text with zeros for the letter O.";
    SJCLUSER = "USERGRP ", "Keys meant for the user.";
)]
pub struct Sjcls;
