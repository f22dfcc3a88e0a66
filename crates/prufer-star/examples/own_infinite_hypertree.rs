//! Bring your own infinite hypertree: `cargo run -p prufer-star --example own_infinite_hypertree`.

use prufer_star::infinite::{Decoder, Encoder, Error, Vertex};

/// The parts are {1,2}, {3,4}, {5,6}, …
fn partition_map(v: u64) -> u64 {
    v - (v + 1) % 2
}

/// {1,2} hangs from the root, and {2i+1,2i+2} from the vertex i: a binary tree of triangles.
fn glue_map(v: u64) -> Vertex {
    if v <= 2 { Vertex::Infinity } else { Vertex::Finite((v - 1) / 2) }
}

fn main() -> Result<(), Error> {
    let budget = 10_000;
    let mut encoder = Encoder::new(partition_map, glue_map);
    print!("W* =");
    for letter in encoder.letters(budget).take(12) {
        print!(" {}", letter?);
    }
    println!(" …");

    // That word is 1 2 3 …, and it gives the glue map back. No finite stretch of it shows that
    // {1,2} hangs from the root, so we say so.
    let mut decoder = Decoder::new(partition_map, Vertex::Finite).with_root_neighbours(|v| v <= 2);
    for v in 1..=8 {
        println!("g({v}) = {}", decoder.marked_vertex(v, budget)?);
    }
    Ok(())
}
