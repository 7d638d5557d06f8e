//! Lists the logged-on users of a VM/370 storage image, such as Hercules' `savecore` writes, with their devices.
//!
//! `cargo run --example logged_on_users -- core.bin`

use std::error::Error;
use std::io::{self, Write};

use cb_dump::areas::storage::Stop;
use cb_dump::areas::vm370::cp::psa::Psa;
use cb_dump::areas::vm370::cp::vdevblok::Vdevblok;
use cb_dump::areas::vm370::cp::vmblok::{Vmblok, Vmostat, Vmrstat};
use cb_dump::{ControlBlock, DumpFile, Storage};

fn main() -> Result<(), Box<dyn Error>> {
    let file = DumpFile::open(std::env::args_os().nth(1).ok_or("usage: logged_on_users FILE")?)?;
    list(file.first().space_holding(0)?, &mut io::stdout())
}

fn list(storage: &impl Storage, out: &mut impl Write) -> Result<(), Box<dyn Error>> {
    let system = storage.view_at::<Psa>(0)?.follow(Psa::ASYSVM_LINK)?;
    let mut ring = storage.chain(system.address(), Vmblok::VMPNT);
    // The ring starts with the system's own VMBLOK, which is no user.
    for address in ring.by_ref().skip(1) {
        let user = storage.view_at::<Vmblok>(address)?;
        if user.get(Vmblok::VMRSTAT)?.contains(Vmrstat::VMLOGON) {
            continue;
        }
        let state = if user.get(Vmblok::VMOSTAT)?.contains(Vmostat::VMDISC) { "disconnected" } else { "connected" };
        write!(
            out,
            "{:8} {:5}K {state:12} device classes:",
            user.get(Vmblok::VMUSER)?,
            user.get(Vmblok::VMSIZE)? / 1024
        )?;
        let devices = (user.get(Vmblok::VMDVSTRT)?.address()..).step_by(Vdevblok::SIZE);
        for device in devices.take(user.get(Vmblok::VMDVCNT)?.try_into()?) {
            write!(out, " {:02X}", storage.view_at::<Vdevblok>(device)?.get(Vdevblok::VDEVTYPC)?)?;
        }
        writeln!(out)?;
    }
    match ring.stop() {
        Some(Stop::BackAtStart) | None => Ok(()),
        Some(stop) => Err(format!("the ring of VMBLOKs is broken: {stop}").into()),
    }
}

#[test]
fn lists_an_image_laid_out_from_the_manuals_offsets() {
    let mut image = vec![0; 0x6000];
    let mut put = |address: usize, bytes: &[u8]| image[address..][..bytes.len()].copy_from_slice(bytes);
    put(0x37C, b"\0\0\x10\0"); // ASYSVM
    for (vmblok, next, user) in [
        (0x1000, 0x2000_u32, b"\xE2\xE8\xE2\xE3\xC5\xD4\x40\x40"),
        (0x2000, 0x3000, b"\xD6\xD7\xC5\xD9\xC1\xE3\xD6\xD9"),
        (0x3000, 0x8000_4000, b"\xD3\xD6\xC7\xD6\xD5\xF0\xC1\xF1"),
        (0x4000, 0x1000, b"\xD4\xC1\xC9\xD5\xE3\x40\x40\x40"),
    ] {
        put(vmblok + 0x08, &next.to_be_bytes()); // VMPNT
        put(vmblok + 0x14, b"\0\x08\0\0"); // VMSIZE
        put(vmblok + 0x110, user); // VMUSER
    }
    put(0x3058, b"\x04"); // VMRSTAT: VMLOGON
    put(0x405A, b"\x10"); // VMOSTAT: VMDISC
    put(0x2020, b"\0\0\x50\0"); // VMDVSTRT
    put(0x2034, b"\0\x02"); // VMDVCNT
    put(0x5004, b"\x80"); // VDEVTYPC
    put(0x5044, b"\x04");

    let mut out = Vec::new();
    list(&cb_dump::areas::storage::Image::new(0, &image), &mut out).unwrap();
    assert_eq!(
        String::from_utf8(out).unwrap(),
        "OPERATOR   512K connected    device classes: 80 04\nMAINT      512K disconnected device classes:\n"
    );
}
