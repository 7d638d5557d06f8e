//! FCT: Function control table.
//!
//! BDT's unit of dispatching: there is an entry for each resident function and for each dynamic application program
//! (DAP) that is copying data. An entry holds the function's priority, the ECF that it waits on, its registers and save
//! area chain, and the address of its GSD. Resident entries lie in CSECT BDTGRPT of BDTNUC, those of jobs come from a
//! cell pool, and TVTFCTTP in the TVT heads the chain.
//!
//! No layout is declared, because the manual publishes no offsets. It only explains the labels that the formatted dump
//! prints, one page for each entry, in order of priority.

area! {
    name: "FCT",
    title: "Function control table",
}
