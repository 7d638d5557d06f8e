//! LCB: Logical unit control block.
//!
//! Extends the LCT of one SNA session with what is needed to run it: the VTAM request parameter lists (RPLs), bind
//! parameters, send and receive counts, and buffer pool data. BDT builds one for each session when its SNA support
//! starts.
//!
//! No layout is declared, because the manual publishes no offsets. It only explains the labels that the formatted dump
//! prints among the SNA line and node variable entries.

area! {
    name: "LCB",
    title: "Logical unit control block",
}
