//! Labels, file formats and drawings for hypergraphs, hypertrees and Prüfer codes.
