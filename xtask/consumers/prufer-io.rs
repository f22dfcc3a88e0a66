//! Turns a CSV network into the JSON of its blocks.

use prufer_io::{Format, ReadOptions, Reader, Writer};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let file = "from,to\na,b\nb,c\nc,a\nc,d\n";
    let network = Reader::new(file.as_bytes(), ReadOptions::new())?.read_hypergraph()?;
    let mut writer = Writer::new(Vec::new(), Format::Json);
    writer.write_hypertree(&network.blocks()?, network.labels())?;
    let json = String::from_utf8(writer.finish()?)?;
    assert_eq!(json.trim(), r#"{"root":"d","edges":[["a","b","c"],["c","d"]]}"#);
    Ok(())
}
