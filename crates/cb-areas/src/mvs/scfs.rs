//! [SCFS](Scfs): Supervisor control FLIH save area.
//!
//! The first-level handlers (FLIHs) of I/O and external interruptions save the interrupted program's status here. There
//! is one set of registers for I/O and three for external interruptions.

use crate::{Bytes, ControlBlock, Flags, Label, Psw, Psw128, Text, Unnamed};

area! {
    name: "SCFS",
    title: "Supervisor control FLIH save area",
    blocks: [Scfs],
}

/// Registers and PSWs saved at I/O and external interruptions.
#[derive(ControlBlock)]
#[cb(view = pub Scfs, size = 2104)]
#[cb(release = "z/OS 2.1", macro_id = "IHASCFS", component = "Supervisor Control (SC1C5)", interface = no)]
#[cb(pointed_to_by = "PSASCFS in the PSA; WSASCFS")]
struct ScfsMap {
    /// Identifies the block.
    #[cb(at = 0x00, eye_catcher = "SCFS")]
    scfsscfs: Text<4>,
    /// General registers that the I/O FLIH saved.
    #[cb(at = 0x04, group)]
    scfsigr1: [u32; 16],
    /// General register 0, I/O FLIH.
    #[cb(at = 0x04)]
    scfsi1g0: u32,
    /// General register 1, I/O FLIH.
    #[cb(at = 0x08)]
    scfsi1g1: u32,
    /// General register 2, I/O FLIH.
    #[cb(at = 0x0C)]
    scfsi1g2: u32,
    /// General register 3, I/O FLIH.
    #[cb(at = 0x10)]
    scfsi1g3: u32,
    /// General register 4, I/O FLIH.
    #[cb(at = 0x14)]
    scfsi1g4: u32,
    /// General register 5, I/O FLIH.
    #[cb(at = 0x18)]
    scfsi1g5: u32,
    /// General register 6, I/O FLIH.
    #[cb(at = 0x1C)]
    scfsi1g6: u32,
    /// General register 7, I/O FLIH.
    #[cb(at = 0x20)]
    scfsi1g7: u32,
    /// General register 8, I/O FLIH.
    #[cb(at = 0x24)]
    scfsi1g8: u32,
    /// General register 9, I/O FLIH.
    #[cb(at = 0x28)]
    scfsi1g9: u32,
    /// General register 10, I/O FLIH.
    #[cb(at = 0x2C)]
    scfsi1ga: u32,
    /// General register 11, I/O FLIH.
    #[cb(at = 0x30)]
    scfsi1gb: u32,
    /// General register 12, I/O FLIH.
    #[cb(at = 0x34)]
    scfsi1gc: u32,
    /// General register 13, I/O FLIH.
    #[cb(at = 0x38)]
    scfsi1gd: u32,
    /// General register 14, I/O FLIH.
    #[cb(at = 0x3C)]
    scfsi1ge: u32,
    /// General register 15, I/O FLIH.
    #[cb(at = 0x40)]
    scfsi1gf: u32,
    /// Access registers that the I/O FLIH saved.
    #[cb(at = 0x44, group)]
    scfsiar1: [u32; 16],
    /// Access register 0, I/O FLIH.
    #[cb(at = 0x44)]
    scfsi1a0: u32,
    /// Access register 1, I/O FLIH.
    #[cb(at = 0x48)]
    scfsi1a1: u32,
    /// Access register 2, I/O FLIH.
    #[cb(at = 0x4C)]
    scfsi1a2: u32,
    /// Access register 3, I/O FLIH.
    #[cb(at = 0x50)]
    scfsi1a3: u32,
    /// Access register 4, I/O FLIH.
    #[cb(at = 0x54)]
    scfsi1a4: u32,
    /// Access register 5, I/O FLIH.
    #[cb(at = 0x58)]
    scfsi1a5: u32,
    /// Access register 6, I/O FLIH.
    #[cb(at = 0x5C)]
    scfsi1a6: u32,
    /// Access register 7, I/O FLIH.
    #[cb(at = 0x60)]
    scfsi1a7: u32,
    /// Access register 8, I/O FLIH.
    #[cb(at = 0x64)]
    scfsi1a8: u32,
    /// Access register 9, I/O FLIH.
    #[cb(at = 0x68)]
    scfsi1a9: u32,
    /// Access register 10, I/O FLIH.
    #[cb(at = 0x6C)]
    scfsi1aa: u32,
    /// Access register 11, I/O FLIH.
    #[cb(at = 0x70)]
    scfsi1ab: u32,
    /// Access register 12, I/O FLIH.
    #[cb(at = 0x74)]
    scfsi1ac: u32,
    /// Access register 13, I/O FLIH.
    #[cb(at = 0x78)]
    scfsi1ad: u32,
    /// Access register 14, I/O FLIH.
    #[cb(at = 0x7C)]
    scfsi1ae: u32,
    /// Access register 15, I/O FLIH.
    #[cb(at = 0x80)]
    scfsi1af: u32,
    /// Reserved; SCFSICR1 used to be here.
    #[cb(at = 0x84)]
    scfsr084: Bytes<64>,
    /// State noted by the I/O FLIH.
    #[cb(at = 0xC4)]
    #[bit(SCFSIOSA = 0x80, "The interrupted program was running in a subspace.")]
    scfsiofl: Flags<Scfsiofl>,
    /// Reserved.
    #[cb(at = 0xC5)]
    scfsr0c5: Bytes<1>,
    /// Saved code of the external interruption.
    #[cb(at = 0xC6)]
    scfsxntc: u16,
    /// Short form of SCFSXPSW161, made for RBOPSW.
    #[cb(at = 0xC8)]
    scfsxps1: Psw,
    /// General registers, external FLIH set 1.
    #[cb(at = 0xD0, group)]
    scfsxgr1: [u32; 16],
    /// General register 0, external FLIH set 1.
    #[cb(at = 0xD0)]
    scfsx1g0: u32,
    /// General register 1, external FLIH set 1.
    #[cb(at = 0xD4)]
    scfsx1g1: u32,
    /// General register 2, external FLIH set 1.
    #[cb(at = 0xD8)]
    scfsx1g2: u32,
    /// General register 3, external FLIH set 1.
    #[cb(at = 0xDC)]
    scfsx1g3: u32,
    /// General register 4, external FLIH set 1.
    #[cb(at = 0xE0)]
    scfsx1g4: u32,
    /// General register 5, external FLIH set 1.
    #[cb(at = 0xE4)]
    scfsx1g5: u32,
    /// General register 6, external FLIH set 1.
    #[cb(at = 0xE8)]
    scfsx1g6: u32,
    /// General register 7, external FLIH set 1.
    #[cb(at = 0xEC)]
    scfsx1g7: u32,
    /// General register 8, external FLIH set 1.
    #[cb(at = 0xF0)]
    scfsx1g8: u32,
    /// General register 9, external FLIH set 1.
    #[cb(at = 0xF4)]
    scfsx1g9: u32,
    /// General register 10, external FLIH set 1.
    #[cb(at = 0xF8)]
    scfsx1ga: u32,
    /// General register 11, external FLIH set 1.
    #[cb(at = 0xFC)]
    scfsx1gb: u32,
    /// General register 12, external FLIH set 1.
    #[cb(at = 0x100)]
    scfsx1gc: u32,
    /// General register 13, external FLIH set 1.
    #[cb(at = 0x104)]
    scfsx1gd: u32,
    /// General register 14, external FLIH set 1.
    #[cb(at = 0x108)]
    scfsx1ge: u32,
    /// General register 15, external FLIH set 1.
    #[cb(at = 0x10C)]
    scfsx1gf: u32,
    /// Access registers, external FLIH set 1.
    #[cb(at = 0x110, group)]
    scfsxar1: [u32; 16],
    /// Access register 0, external FLIH set 1.
    #[cb(at = 0x110)]
    scfsx1a0: u32,
    /// Access register 1, external FLIH set 1.
    #[cb(at = 0x114)]
    scfsx1a1: u32,
    /// Access register 2, external FLIH set 1.
    #[cb(at = 0x118)]
    scfsx1a2: u32,
    /// Access register 3, external FLIH set 1.
    #[cb(at = 0x11C)]
    scfsx1a3: u32,
    /// Access register 4, external FLIH set 1.
    #[cb(at = 0x120)]
    scfsx1a4: u32,
    /// Access register 5, external FLIH set 1.
    #[cb(at = 0x124)]
    scfsx1a5: u32,
    /// Access register 6, external FLIH set 1.
    #[cb(at = 0x128)]
    scfsx1a6: u32,
    /// Access register 7, external FLIH set 1.
    #[cb(at = 0x12C)]
    scfsx1a7: u32,
    /// Access register 8, external FLIH set 1.
    #[cb(at = 0x130)]
    scfsx1a8: u32,
    /// Access register 9, external FLIH set 1.
    #[cb(at = 0x134)]
    scfsx1a9: u32,
    /// Access register 10, external FLIH set 1.
    #[cb(at = 0x138)]
    scfsx1aa: u32,
    /// Access register 11, external FLIH set 1.
    #[cb(at = 0x13C)]
    scfsx1ab: u32,
    /// Access register 12, external FLIH set 1.
    #[cb(at = 0x140)]
    scfsx1ac: u32,
    /// Access register 13, external FLIH set 1.
    #[cb(at = 0x144)]
    scfsx1ad: u32,
    /// Access register 14, external FLIH set 1.
    #[cb(at = 0x148)]
    scfsx1ae: u32,
    /// Access register 15, external FLIH set 1.
    #[cb(at = 0x14C)]
    scfsx1af: u32,
    /// Reserved.
    #[cb(at = 0x150)]
    scfsr150: Bytes<8>,
    /// Save area that the external FLIH passes to services it calls.
    #[cb(at = 0x158)]
    scfsxrsa: [u32; 18],
    /// General registers, external FLIH set 2.
    #[cb(at = 0x1A0, group)]
    scfsxgr2: [u32; 16],
    /// General register 0, external FLIH set 2.
    #[cb(at = 0x1A0)]
    scfsx2g0: u32,
    /// General register 1, external FLIH set 2.
    #[cb(at = 0x1A4)]
    scfsx2g1: u32,
    /// General register 2, external FLIH set 2.
    #[cb(at = 0x1A8)]
    scfsx2g2: u32,
    /// General register 3, external FLIH set 2.
    #[cb(at = 0x1AC)]
    scfsx2g3: u32,
    /// General register 4, external FLIH set 2.
    #[cb(at = 0x1B0)]
    scfsx2g4: u32,
    /// General register 5, external FLIH set 2.
    #[cb(at = 0x1B4)]
    scfsx2g5: u32,
    /// General register 6, external FLIH set 2.
    #[cb(at = 0x1B8)]
    scfsx2g6: u32,
    /// General register 7, external FLIH set 2.
    #[cb(at = 0x1BC)]
    scfsx2g7: u32,
    /// General register 8, external FLIH set 2.
    #[cb(at = 0x1C0)]
    scfsx2g8: u32,
    /// General register 9, external FLIH set 2.
    #[cb(at = 0x1C4)]
    scfsx2g9: u32,
    /// General register 10, external FLIH set 2.
    #[cb(at = 0x1C8)]
    scfsx2ga: u32,
    /// General register 11, external FLIH set 2.
    #[cb(at = 0x1CC)]
    scfsx2gb: u32,
    /// General register 12, external FLIH set 2.
    #[cb(at = 0x1D0)]
    scfsx2gc: u32,
    /// General register 13, external FLIH set 2.
    #[cb(at = 0x1D4)]
    scfsx2gd: u32,
    /// General register 14, external FLIH set 2.
    #[cb(at = 0x1D8)]
    scfsx2ge: u32,
    /// General register 15, external FLIH set 2.
    #[cb(at = 0x1DC)]
    scfsx2gf: u32,
    /// Access registers, external FLIH set 2.
    #[cb(at = 0x1E0, group)]
    scfsxar2: [u32; 16],
    /// Access register 0, external FLIH set 2.
    #[cb(at = 0x1E0)]
    scfsx2a0: u32,
    /// Access register 1, external FLIH set 2.
    #[cb(at = 0x1E4)]
    scfsx2a1: u32,
    /// Access register 2, external FLIH set 2.
    #[cb(at = 0x1E8)]
    scfsx2a2: u32,
    /// Access register 3, external FLIH set 2.
    #[cb(at = 0x1EC)]
    scfsx2a3: u32,
    /// Access register 4, external FLIH set 2.
    #[cb(at = 0x1F0)]
    scfsx2a4: u32,
    /// Access register 5, external FLIH set 2.
    #[cb(at = 0x1F4)]
    scfsx2a5: u32,
    /// Access register 6, external FLIH set 2.
    #[cb(at = 0x1F8)]
    scfsx2a6: u32,
    /// Access register 7, external FLIH set 2.
    #[cb(at = 0x1FC)]
    scfsx2a7: u32,
    /// Access register 8, external FLIH set 2.
    #[cb(at = 0x200)]
    scfsx2a8: u32,
    /// Access register 9, external FLIH set 2.
    #[cb(at = 0x204)]
    scfsx2a9: u32,
    /// Access register 10, external FLIH set 2.
    #[cb(at = 0x208)]
    scfsx2aa: u32,
    /// Access register 11, external FLIH set 2.
    #[cb(at = 0x20C)]
    scfsx2ab: u32,
    /// Access register 12, external FLIH set 2.
    #[cb(at = 0x210)]
    scfsx2ac: u32,
    /// Access register 13, external FLIH set 2.
    #[cb(at = 0x214)]
    scfsx2ad: u32,
    /// Access register 14, external FLIH set 2.
    #[cb(at = 0x218)]
    scfsx2ae: u32,
    /// Access register 15, external FLIH set 2.
    #[cb(at = 0x21C)]
    scfsx2af: u32,
    /// Reserved.
    #[cb(at = 0x220)]
    scfsr220: Bytes<48>,
    /// The PSW, external FLIH set 1.
    #[cb(at = 0x250)]
    scfsxpsw161: Psw128,
    /// The PSW, external FLIH set 2.
    #[cb(at = 0x260)]
    scfsxpsw162: Psw128,
    /// General registers, external FLIH set 3.
    #[cb(at = 0x270, group)]
    scfsxgr3: [u32; 16],
    /// General register 0, external FLIH set 3.
    #[cb(at = 0x270)]
    scfsx3g0: u32,
    /// General register 1, external FLIH set 3.
    #[cb(at = 0x274)]
    scfsx3g1: u32,
    /// General register 2, external FLIH set 3.
    #[cb(at = 0x278)]
    scfsx3g2: u32,
    /// General register 3, external FLIH set 3.
    #[cb(at = 0x27C)]
    scfsx3g3: u32,
    /// General register 4, external FLIH set 3.
    #[cb(at = 0x280)]
    scfsx3g4: u32,
    /// General register 5, external FLIH set 3.
    #[cb(at = 0x284)]
    scfsx3g5: u32,
    /// General register 6, external FLIH set 3.
    #[cb(at = 0x288)]
    scfsx3g6: u32,
    /// General register 7, external FLIH set 3.
    #[cb(at = 0x28C)]
    scfsx3g7: u32,
    /// General register 8, external FLIH set 3.
    #[cb(at = 0x290)]
    scfsx3g8: u32,
    /// General register 9, external FLIH set 3.
    #[cb(at = 0x294)]
    scfsx3g9: u32,
    /// General register 10, external FLIH set 3.
    #[cb(at = 0x298)]
    scfsx3ga: u32,
    /// General register 11, external FLIH set 3.
    #[cb(at = 0x29C)]
    scfsx3gb: u32,
    /// General register 12, external FLIH set 3.
    #[cb(at = 0x2A0)]
    scfsx3gc: u32,
    /// General register 13, external FLIH set 3.
    #[cb(at = 0x2A4)]
    scfsx3gd: u32,
    /// General register 14, external FLIH set 3.
    #[cb(at = 0x2A8)]
    scfsx3ge: u32,
    /// General register 15, external FLIH set 3.
    #[cb(at = 0x2AC)]
    scfsx3gf: u32,
    /// Access registers, external FLIH set 3.
    #[cb(at = 0x2B0, group)]
    scfsxar3: [u32; 16],
    /// Access register 0, external FLIH set 3.
    #[cb(at = 0x2B0)]
    scfsx3a0: u32,
    /// Access register 1, external FLIH set 3.
    #[cb(at = 0x2B4)]
    scfsx3a1: u32,
    /// Access register 2, external FLIH set 3.
    #[cb(at = 0x2B8)]
    scfsx3a2: u32,
    /// Access register 3, external FLIH set 3.
    #[cb(at = 0x2BC)]
    scfsx3a3: u32,
    /// Access register 4, external FLIH set 3.
    #[cb(at = 0x2C0)]
    scfsx3a4: u32,
    /// Access register 5, external FLIH set 3.
    #[cb(at = 0x2C4)]
    scfsx3a5: u32,
    /// Access register 6, external FLIH set 3.
    #[cb(at = 0x2C8)]
    scfsx3a6: u32,
    /// Access register 7, external FLIH set 3.
    #[cb(at = 0x2CC)]
    scfsx3a7: u32,
    /// Access register 8, external FLIH set 3.
    #[cb(at = 0x2D0)]
    scfsx3a8: u32,
    /// Access register 9, external FLIH set 3.
    #[cb(at = 0x2D4)]
    scfsx3a9: u32,
    /// Access register 10, external FLIH set 3.
    #[cb(at = 0x2D8)]
    scfsx3aa: u32,
    /// Access register 11, external FLIH set 3.
    #[cb(at = 0x2DC)]
    scfsx3ab: u32,
    /// Access register 12, external FLIH set 3.
    #[cb(at = 0x2E0)]
    scfsx3ac: u32,
    /// Access register 13, external FLIH set 3.
    #[cb(at = 0x2E4)]
    scfsx3ad: u32,
    /// Access register 14, external FLIH set 3.
    #[cb(at = 0x2E8)]
    scfsx3ae: u32,
    /// Access register 15, external FLIH set 3.
    #[cb(at = 0x2EC)]
    scfsx3af: u32,
    /// Reserved, for alignment.
    #[cb(at = 0x2F0)]
    scfsr2f0: Bytes<4>,
    /// Reserved; SCFSXCR3 used to be here.
    #[cb(at = 0x2F4)]
    scfsr2f4: Bytes<64>,
    /// Reserved.
    #[cb(at = 0x334)]
    scfsr334: Bytes<4>,
    /// Upper halves of the general registers, I/O FLIH.
    #[cb(at = 0x338)]
    scfsi641: [u32; 16],
    /// Upper halves of the general registers, external FLIH set 1.
    #[cb(at = 0x378)]
    scfsx641: [u32; 16],
    /// Control registers, external FLIH set 1.
    #[cb(at = 0x3B8, group)]
    scfsxcr1: [u64; 16],
    /// Control register 0, external FLIH set 1.
    #[cb(at = 0x3B8)]
    scfsx1c0: u64,
    /// Control register 1, external FLIH set 1.
    #[cb(at = 0x3C0)]
    scfsx1c1: u64,
    /// Control register 2, external FLIH set 1.
    #[cb(at = 0x3C8)]
    scfsx1c2: u64,
    /// Cross-memory state, external FLIH set 1.
    #[cb(at = 0x3D0, group)]
    scfsxxm1: Bytes<16>,
    /// Control register 3, external FLIH set 1.
    #[cb(at = 0x3D0, group)]
    scfsx1c3: u64,
    /// Instance number of the secondary ASTE, external FLIH set 1.
    #[cb(at = 0x3D0)]
    scfsx1sins: u32,
    /// PSW key mask, external FLIH set 1.
    #[cb(at = 0x3D4)]
    scfsx1pk: Flags<Unnamed, 2>,
    /// Secondary ASN, external FLIH set 1.
    #[cb(at = 0x3D6)]
    scfsx1ss: u16,
    /// Control register 4, external FLIH set 1.
    #[cb(at = 0x3D8, group)]
    scfsx1c4: u64,
    /// Instance number of the primary ASTE, external FLIH set 1.
    #[cb(at = 0x3D8)]
    scfsx1pins: u32,
    /// Authorization index, external FLIH set 1.
    #[cb(at = 0x3DC)]
    scfsx1ax: u16,
    /// Primary ASN, external FLIH set 1.
    #[cb(at = 0x3DE)]
    scfsx1ps: u16,
    /// Control register 5, external FLIH set 1.
    #[cb(at = 0x3E0)]
    scfsx1c5: u64,
    /// Control register 6, external FLIH set 1.
    #[cb(at = 0x3E8)]
    scfsx1c6: u64,
    /// Control register 7, external FLIH set 1.
    #[cb(at = 0x3F0)]
    scfsx1c7: u64,
    /// Control register 8, external FLIH set 1.
    #[cb(at = 0x3F8, group)]
    scfsx1c8: u64,
    #[cb(at = 0x3F8)]
    _reserved_3f8: Bytes<4>,
    /// Extended authorization index, external FLIH set 1.
    #[cb(at = 0x3FC)]
    scfs1eax: u16,
    #[cb(at = 0x3FE)]
    _reserved_3fe: Bytes<2>,
    /// Control register 9, external FLIH set 1.
    #[cb(at = 0x400)]
    scfsx1c9: u64,
    /// Control register 10, external FLIH set 1.
    #[cb(at = 0x408)]
    scfsx1ca: u64,
    /// Control register 11, external FLIH set 1.
    #[cb(at = 0x410)]
    scfsx1cb: u64,
    /// Control register 12, external FLIH set 1.
    #[cb(at = 0x418)]
    scfsx1cc: u64,
    /// Control register 13, external FLIH set 1.
    #[cb(at = 0x420)]
    scfsx1cd: u64,
    /// Control register 14, external FLIH set 1.
    #[cb(at = 0x428)]
    scfsx1ce: u64,
    /// Control register 15, external FLIH set 1.
    #[cb(at = 0x430, group)]
    scfsx1cf: u64,
    /// Upper word of control register 15, external FLIH set 1.
    #[cb(at = 0x430)]
    scfsx1cfh: u32,
    /// Lower word of control register 15, external FLIH set 1.
    #[cb(at = 0x434)]
    scfsx1cfl: u32,
    /// Upper halves of the general registers, external FLIH set 2.
    #[cb(at = 0x438)]
    scfsx642: [u32; 16],
    /// Upper halves of the general registers, external FLIH set 3.
    #[cb(at = 0x478)]
    scfsx643: [u32; 16],
    /// Control registers that the I/O FLIH saved.
    #[cb(at = 0x4B8, group)]
    scfsicr1: [u64; 16],
    /// Control register 0, I/O FLIH.
    #[cb(at = 0x4B8)]
    scfsi1c0: u64,
    /// Control register 1, I/O FLIH.
    #[cb(at = 0x4C0)]
    scfsi1c1: u64,
    /// Control register 2, I/O FLIH.
    #[cb(at = 0x4C8, group)]
    scfsi1c2: u64,
    /// Upper word of control register 2, I/O FLIH.
    #[cb(at = 0x4C8)]
    scfsi1c2h: u32,
    /// Lower word of control register 2, I/O FLIH.
    #[cb(at = 0x4CC)]
    scfsi1c2l: u32,
    /// Cross-memory state, I/O FLIH.
    #[cb(at = 0x4D0, group)]
    scfsixm1: Bytes<16>,
    /// Control register 3, I/O FLIH.
    #[cb(at = 0x4D0, group)]
    scfsi1c3: u64,
    /// Instance number of the secondary ASTE, I/O FLIH.
    #[cb(at = 0x4D0)]
    scfsissn: u32,
    /// PSW key mask, I/O FLIH.
    #[cb(at = 0x4D4)]
    scfsio1k: Flags<Unnamed, 2>,
    /// Secondary ASN, I/O FLIH.
    #[cb(at = 0x4D6)]
    scfsio1s: u16,
    /// Control register 4, I/O FLIH.
    #[cb(at = 0x4D8, group)]
    scfsi1c4: u64,
    /// Instance number of the primary ASTE, I/O FLIH.
    #[cb(at = 0x4D8)]
    scfsipsn: u32,
    /// Authorization index, I/O FLIH.
    #[cb(at = 0x4DC)]
    scfsio1a: u16,
    /// Primary ASN, I/O FLIH.
    #[cb(at = 0x4DE)]
    scfsio1p: u16,
    /// Control register 5, I/O FLIH.
    #[cb(at = 0x4E0)]
    scfsi1c5: u64,
    /// Control register 6, I/O FLIH.
    #[cb(at = 0x4E8)]
    scfsi1c6: u64,
    /// Control register 7, I/O FLIH.
    #[cb(at = 0x4F0)]
    scfsi1c7: u64,
    /// Control register 8, I/O FLIH.
    #[cb(at = 0x4F8, group)]
    scfsi1c8: u64,
    #[cb(at = 0x4F8)]
    _reserved_4f8: Bytes<4>,
    /// Extended authorization index, I/O FLIH.
    #[cb(at = 0x4FC)]
    scfsieax: u16,
    #[cb(at = 0x4FE)]
    _reserved_4fe: Bytes<2>,
    /// Control register 9, I/O FLIH.
    #[cb(at = 0x500)]
    scfsi1c9: u64,
    /// Control register 10, I/O FLIH.
    #[cb(at = 0x508)]
    scfsi1ca: u64,
    /// Control register 11, I/O FLIH.
    #[cb(at = 0x510)]
    scfsi1cb: u64,
    /// Control register 12, I/O FLIH.
    #[cb(at = 0x518)]
    scfsi1cc: u64,
    /// Control register 13, I/O FLIH.
    #[cb(at = 0x520)]
    scfsi1cd: u64,
    /// Control register 14, I/O FLIH.
    #[cb(at = 0x528)]
    scfsi1ce: u64,
    /// Control register 15, I/O FLIH.
    #[cb(at = 0x530, group)]
    scfsi1cf: u64,
    /// Upper word of control register 15, I/O FLIH.
    #[cb(at = 0x530)]
    scfsi1cfh: u32,
    /// Lower word of control register 15, I/O FLIH.
    #[cb(at = 0x534)]
    scfsi1cfl: u32,
    /// Control registers, external FLIH set 2.
    #[cb(at = 0x538, group)]
    scfsxcr2: [u64; 16],
    /// Control register 0, external FLIH set 2.
    #[cb(at = 0x538)]
    scfsx2c0: u64,
    /// Control register 1, external FLIH set 2.
    #[cb(at = 0x540)]
    scfsx2c1: u64,
    /// Control register 2, external FLIH set 2.
    #[cb(at = 0x548)]
    scfsx2c2: u64,
    /// Cross-memory state, external FLIH set 2.
    #[cb(at = 0x550, group)]
    scfsxxm2: Bytes<16>,
    /// Control register 3, external FLIH set 2.
    #[cb(at = 0x550, group)]
    scfsx2c3: u64,
    /// Instance number of the secondary ASTE, external FLIH set 2.
    #[cb(at = 0x550, coined)]
    scfsx2c3_instance: u32,
    /// PSW key mask, external FLIH set 2.
    #[cb(at = 0x554)]
    scfsx2pk: Flags<Unnamed, 2>,
    /// Secondary ASN, external FLIH set 2.
    #[cb(at = 0x556)]
    scfsx2ss: u16,
    /// Control register 4, external FLIH set 2.
    #[cb(at = 0x558, group)]
    scfsx2c4: u64,
    /// Instance number of the primary ASTE, external FLIH set 2.
    #[cb(at = 0x558, coined)]
    scfsx2c4_instance: u32,
    /// Authorization index, external FLIH set 2.
    #[cb(at = 0x55C)]
    scfsx2ax: u16,
    /// Primary ASN, external FLIH set 2.
    #[cb(at = 0x55E)]
    scfsx2ps: u16,
    /// Control register 5, external FLIH set 2.
    #[cb(at = 0x560)]
    scfsx2c5: u64,
    /// Control register 6, external FLIH set 2.
    #[cb(at = 0x568)]
    scfsx2c6: u64,
    /// Control register 7, external FLIH set 2.
    #[cb(at = 0x570)]
    scfsx2c7: u64,
    /// Control register 8, external FLIH set 2.
    #[cb(at = 0x578, group)]
    scfsx2c8: u64,
    #[cb(at = 0x578)]
    _reserved_578: Bytes<4>,
    /// Extended authorization index, external FLIH set 2.
    #[cb(at = 0x57C)]
    scfs2eax: u16,
    #[cb(at = 0x57E)]
    _reserved_57e: Bytes<2>,
    /// Control register 9, external FLIH set 2.
    #[cb(at = 0x580)]
    scfsx2c9: u64,
    /// Control register 10, external FLIH set 2.
    #[cb(at = 0x588)]
    scfsx2ca: u64,
    /// Control register 11, external FLIH set 2.
    #[cb(at = 0x590)]
    scfsx2cb: u64,
    /// Control register 12, external FLIH set 2.
    #[cb(at = 0x598)]
    scfsx2cc: u64,
    /// Control register 13, external FLIH set 2.
    #[cb(at = 0x5A0)]
    scfsx2cd: u64,
    /// Control register 14, external FLIH set 2.
    #[cb(at = 0x5A8)]
    scfsx2ce: u64,
    /// Control register 15, external FLIH set 2.
    #[cb(at = 0x5B0)]
    scfsx2cf: u64,
    /// Control registers, external FLIH set 3.
    #[cb(at = 0x5B8, group)]
    scfsxcr3: [u64; 16],
    /// Control register 0, external FLIH set 3.
    #[cb(at = 0x5B8)]
    scfsx3c0: u64,
    /// Control register 1, external FLIH set 3.
    #[cb(at = 0x5C0)]
    scfsx3c1: u64,
    /// Control register 2, external FLIH set 3.
    #[cb(at = 0x5C8)]
    scfsx3c2: u64,
    /// Cross-memory state, external FLIH set 3.
    #[cb(at = 0x5D0, group)]
    scfsxxm3: Bytes<16>,
    /// Control register 3, external FLIH set 3.
    #[cb(at = 0x5D0, group)]
    scfsx3c3: u64,
    /// ASTE instance number, external FLIH set 3: secondary by name and place, though the manual says primary.
    #[cb(at = 0x5D0)]
    scfsx3si: u32,
    /// PSW key mask, external FLIH set 3.
    #[cb(at = 0x5D4)]
    scfsx3pk: Flags<Unnamed, 2>,
    /// Secondary ASN, external FLIH set 3.
    #[cb(at = 0x5D6)]
    scfsx3ss: u16,
    /// Control register 4, external FLIH set 3.
    #[cb(at = 0x5D8, group)]
    scfsx3c4: u64,
    /// ASTE instance number, external FLIH set 3: primary by name and place, though the manual says secondary.
    #[cb(at = 0x5D8)]
    scfsx3pi: u32,
    /// Authorization index, external FLIH set 3.
    #[cb(at = 0x5DC)]
    scfsx3ax: u16,
    /// Primary ASN, external FLIH set 3.
    #[cb(at = 0x5DE)]
    scfsx3ps: u16,
    /// Control register 5, external FLIH set 3.
    #[cb(at = 0x5E0)]
    scfsx3c5: u64,
    /// Control register 6, external FLIH set 3.
    #[cb(at = 0x5E8)]
    scfsx3c6: u64,
    /// Control register 7, external FLIH set 3.
    #[cb(at = 0x5F0)]
    scfsx3c7: u64,
    /// Control register 8, external FLIH set 3.
    #[cb(at = 0x5F8, group)]
    scfsx3c8: u64,
    #[cb(at = 0x5F8)]
    _reserved_5f8: Bytes<4>,
    /// Extended authorization index, external FLIH set 3.
    #[cb(at = 0x5FC)]
    scfs3eax: u16,
    #[cb(at = 0x5FE)]
    _reserved_5fe: Bytes<2>,
    /// Control register 9, external FLIH set 3.
    #[cb(at = 0x600)]
    scfsx3c9: u64,
    /// Control register 10, external FLIH set 3.
    #[cb(at = 0x608)]
    scfsx3ca: u64,
    /// Control register 11, external FLIH set 3.
    #[cb(at = 0x610)]
    scfsx3cb: u64,
    /// Control register 12, external FLIH set 3.
    #[cb(at = 0x618)]
    scfsx3cc: u64,
    /// Control register 13, external FLIH set 3.
    #[cb(at = 0x620)]
    scfsx3cd: u64,
    /// Control register 14, external FLIH set 3.
    #[cb(at = 0x628)]
    scfsx3ce: u64,
    /// Control register 15, external FLIH set 3.
    #[cb(at = 0x630)]
    scfsx3cf: u64,
    /// The manual says only IHAZONEO; the length is the room left before SCFSEND.
    #[cb(at = 0x638, uncertain = "SCFS_DIAG638")]
    scfs_diag838: Bytes<512>,
    /// End of the block.
    #[cb(at = 0x838)]
    scfsend: Label,
}
