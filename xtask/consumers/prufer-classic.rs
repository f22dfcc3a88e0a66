//! Codes a tree in one line, and a hypertree in reused buffers.

use prufer_classic::{Classic, Code, Codec, Hypertree, from_sequence, to_sequence};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    assert_eq!(to_sequence(&from_sequence(&[3, 3, 3, 4])?)?, [3, 3, 3, 4]);
    let tree = Hypertree::from_edges(4, [vec![0, 1, 2], vec![2, 3]])?;
    let (mut codec, mut code) = (Classic::new(), Code::default());
    for root in 0..4 {
        codec.encode_into(&tree.rooted_at(root)?, &mut code);
        assert_eq!(code.word(), [2]);
    }
    Ok(())
}
