//! The classic code against the paper and its literal reading.

use prufer_classic::*;
use prufer_oracle::{classic_word, degree, paper_example, random_hypertree, rooted_cases, sorted};

#[test]
fn the_papers_example() {
    let tree = Hypertree::from_edges(14, paper_example()).unwrap().into_rooted();
    let printed: Vec<u32> = encode(&tree).word().iter().map(|v| v + 1).collect();
    assert_eq!(printed, [1, 8, 4, 14, 4, 7, 8]);
    assert_eq!(leaf_type_edges(&tree), [1, 2, 4, 5, 7]);
    assert_eq!(steps(&tree).iter().map(Step::edge).collect::<Vec<_>>(), [1, 0, 2, 4, 5, 7, 3]);
}

#[test]
fn both_ways_agree_with_the_oracle() {
    let (mut codec, mut reused, mut back) =
        (Classic::new(), Code::default(), RootedHypertree::default());
    for (n, edges, root) in rooted_cases() {
        let tree = Hypertree::from_edges(n, &edges).unwrap().rooted_at(root).unwrap();
        let code = Code::new(tree.partition().clone(), classic_word(n, &edges, root)).unwrap();
        assert_eq!((encode(&tree), decode(&code)), (code.clone(), tree.clone()));
        codec.encode_into(&tree, &mut reused);
        codec.decode_into(&code, &mut back);
        assert_eq!((&reused, &back), (&code, &tree));
        assert!(steps(&tree).iter().map(Step::letter).eq(code.word().iter().copied()));
        for v in (0..n).filter(|_| n > 1) {
            assert_eq!(
                reused.word().iter().filter(|&&w| w == v).count() as u32,
                degree(&edges, v) - 1
            );
        }
    }
}

#[test]
fn every_word_is_the_code_of_its_hypertree() {
    let partition = Partition::from_part_indices(2, &[0, 1, 0, 0, 2, 3, 1, 4]).unwrap();
    for x in 0..8u32.pow(4) {
        let code =
            Code::new(partition.clone(), (0..4).map(|i| x >> (3 * i) & 7).collect()).unwrap();
        assert_eq!(classic_word(8, &sorted(decode(&code).to_hypergraph().edges()), 2), code.word());
    }
}

#[test]
fn sequences_of_ordinary_trees() {
    for n in (2..200).step_by(3) {
        let edges = random_hypertree(n, 2, n.into());
        let sequence = classic_word(n, &edges, n - 1);
        assert_eq!(
            to_sequence(&edges.iter().map(|e| (e[0], e[1])).collect::<Vec<_>>()).unwrap(),
            sequence
        );
        assert_eq!(
            sorted(from_sequence(&sequence).unwrap().iter().map(|&(a, b)| [a, b])),
            sorted(edges)
        );
    }
    assert_eq!(to_sequence(&[]), Err(Error::NoSequence));
    assert_eq!(to_sequence(&[(0, 2)]), Err(Error::VertexOutOfRange { vertex: 2, vertex_count: 2 }));
    assert_eq!(
        from_sequence(&[7, 5, 5, 3, 1]),
        Err(Error::LetterOutOfRange { letter: 7, position: 0, vertex_count: 7 })
    );
}
