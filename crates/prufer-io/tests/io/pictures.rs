//! SVG and DOT.

use crate::{assert_says, written};
use prufer_io::{Format, Hypertree, Label, Labels, RootedHypertree};
use prufer_oracle::{Shape, paper_example, random_hypertree, shaped};

fn draw(format: Format, tree: &RootedHypertree, labels: &Labels) -> String {
    written(format, |out| out.write_hypertree(tree, labels)).unwrap()
}

fn elements<'a>(svg: &'a roxmltree::Document, name: &str) -> Vec<roxmltree::Node<'a, 'a>> {
    svg.descendants().filter(|node| node.has_tag_name(name)).collect()
}

#[test]
fn the_papers_example_has_its_polygons_lines_and_root() {
    let tree = Hypertree::from_edges(14, paper_example()).unwrap().into_rooted();
    let file = draw(Format::Svg, &tree, &Labels::one_based(14));
    let svg = roxmltree::Document::parse(&file).unwrap();
    assert_eq!(["polygon", "polyline", "text"].map(|name| elements(&svg, name).len()), [4, 4, 14]);
    let mut inverted = elements(&svg, "text");
    inverted.retain(|text| text.attribute("fill") == Some("white"));
    assert_eq!(inverted.iter().map(|text| text.text()).collect::<Vec<_>>(), [Some("14")]);
}

#[test]
fn labels_stay_text() {
    let texts = ["&amp;", "<b>&\"", "\\N\"];", "]]></text><script/>"];
    let labels = Labels::new(texts.map(Label::text)).unwrap();
    let tree = Hypertree::from_edges(4, [[0, 1, 2, 3]]).unwrap().into_rooted();
    let file = draw(Format::Svg, &tree, &labels);
    let svg = roxmltree::Document::parse(&file).unwrap();
    assert!(elements(&svg, "text").iter().map(|text| text.text().unwrap()).eq(texts));
    let quoted = [r#"[label="&amp;amp;"]"#, r#"[label="<b>&amp;\""]"#, r#"[label="\\N\"];"]"#];
    assert_says(draw(Format::Dot, &tree, &labels), &quoted);
}

#[test]
fn no_two_vertices_overlap_and_all_are_inside() {
    let shapes = Shape::ALL.into_iter().flat_map(|shape| shaped(shape, 100));
    let names: Vec<String> = (0..100).map(|v| format!("{}{v}", "long ".repeat(v % 4))).collect();
    for edges in shapes.chain((0..30).map(|seed| random_hypertree(100, 2 + seed as u32 % 4, seed)))
    {
        let tree = Hypertree::from_edges(100, &edges).unwrap().into_rooted();
        for labels in [
            Labels::one_based(100),
            Labels::new(names.iter().map(|name| Label::text(name))).unwrap(),
        ] {
            let file = draw(Format::Svg, &tree, &labels);
            let svg = roxmltree::Document::parse(&file).unwrap();
            let number = |node: &roxmltree::Node, name| {
                node.attribute(name).unwrap().parse::<f64>().unwrap()
            };
            let [width, height] = ["width", "height"].map(|name| number(&svg.root_element(), name));
            let boxes: Vec<[f64; 4]> = elements(&svg, "rect")[1..]
                .iter()
                .map(|rect| ["x", "y", "width", "height"].map(|name| number(rect, name)))
                .collect();
            assert_eq!(boxes.len(), 100);
            for (i, &[x, y, w, h]) in boxes.iter().enumerate() {
                assert!(x >= 0.0 && y >= 0.0 && x + w <= width && y + h <= height);
                let is_apart = |b: &[f64; 4]| {
                    x + w <= b[0] || b[0] + b[2] <= x || y + h <= b[1] || b[1] + b[3] <= y
                };
                assert!(boxes[..i].iter().all(is_apart), "vertex {i} of {edges:?}");
            }
        }
    }
}

#[test]
fn a_picture_past_the_limit_points_to_dot() {
    let [path, ..] = shaped(Shape::Path, 10_001);
    let (tree, labels) = (Hypertree::from_edges(10_001, path).unwrap(), Labels::one_based(10_001));
    let error = written(Format::Svg, |out| out.write_hypertree(tree.as_rooted(), &labels));
    assert_says(error.unwrap_err(), &["10000", "--to dot"]);
    assert_eq!(draw(Format::Dot, tree.as_rooted(), &labels).matches(" -- ").count(), 10_000);
}
