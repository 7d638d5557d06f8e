//! [VCHBLOK](Vchblok): Virtual channel block.
//!
//! There is one for each channel of a virtual machine, all in one table. It holds the channel's state and pending
//! interrupts, and an index to its control units.

use crate::{ControlBlock, Flags, Unnamed};

area! {
    name: "VCHBLOK",
    title: "Virtual channel block",
    blocks: [Vchblok],
}

/// One virtual channel.
#[derive(ControlBlock)]
#[cb(view = pub Vchblok, size = 40)]
#[cb(release = "VM/370 Release 6", macro_id = "VBLOKS")]
#[cb(pointed_to_by = "VMCHSTRT in the VMBLOK (the first; VMCHTBL gives the displacement of each)")]
#[equ(VCHSIZE: usize = 5, doublewords, "Length of the block in doublewords.")]
struct VchblokMap {
    /// The channel's part of a virtual device address.
    #[cb(at = 0x00)]
    vchadd: u16,
    /// One bit for each control unit that has an interrupt pending.
    #[cb(at = 0x02)]
    vchcuint: Flags<Unnamed, 2>,
    /// Device whose channel-class interrupt is pending.
    #[cb(at = 0x04)]
    vchcedev: u16,
    /// State of the channel.
    #[cb(at = 0x06)]
    #[bit(VCHBUSY = 0x80, "The channel is busy.")]
    #[bit(VCHCEPND = 0x40, "A channel-class interrupt waits to be presented.")]
    #[bit(VCHDED = 0x01, "The channel is dedicated.")]
    vchstat: Flags<Vchstat>,
    /// Kind of channel; a byte multiplexer if neither bit is on.
    #[cb(at = 0x07)]
    #[bit(VCHSEL = 0x80, "It is a selector.")]
    #[bit(VCHBMX = 0x40, "It is a block multiplexer.")]
    vchtype: Flags<Vchtype>,
    /// For each control unit, the displacement of its VCUBLOK from VMCUSTRT in the VMBLOK; X'FFFF' if there is none.
    #[cb(at = 0x08)]
    vchcutbl: [u16; 16],
}
