//! How a sequence of vertices makes points, lines and triangles (section 2.6.1).

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topology {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrimitiveType {
    Point,
    Line,
    /// Part of a strip or fan: edge flags do not apply.
    Triangle,
    FlaggedTriangle,
}

/// The corner that gives a flat-shaded primitive its colour (table 2.12) always comes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Primitive {
    /// Points and lines repeat their last corner.
    pub corners: [u16; 3],
    pub kind: PrimitiveType,
    /// Bit `n` is set if the edge from corner `n` to the next bounds the polygon. [`Self::RESTARTS`] may be set too.
    pub flags: u8,
}

impl Primitive {
    pub const ALL_EDGES: u8 = 0b111;
    /// The line stipple starts afresh.
    pub const RESTARTS: u8 = 0b1000;

    #[inline(always)]
    pub fn is_triangle(&self) -> bool {
        matches!(self.kind, PrimitiveType::Triangle | PrimitiveType::FlaggedTriangle)
    }

    #[inline(always)]
    pub fn restarts_stipple(&self) -> bool {
        self.flags & Self::RESTARTS != 0
    }

    /// Whether it belongs to the same polygon as the triangle before it.
    pub fn continues_polygon(&self) -> bool {
        self.is_triangle() && !self.restarts_stipple()
    }
}

/// A stretch of the vertices between a `glBegin` and its `glEnd`. One that does not open starts with what
/// [`Topology::split`] carried over.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub opens: bool,
    pub closes: bool,
}

/// How to end a stretch early.
pub struct Split {
    /// The vertices that this stretch uses.
    pub used: usize,
    /// Whether the next stretch starts with the very first vertex.
    pub carries_first: bool,
    /// The vertices from here on follow in the next stretch.
    pub carried_from: usize,
}

impl Topology {
    /// With few vertices, nothing is used and all is carried.
    pub fn split(self, count: usize) -> Split {
        /// Each part of a polygon finds its own facing, so it gets at least this many vertices to find it from.
        const POLYGON_PART: usize = 32;
        let kept_back = if self == Self::Polygon { POLYGON_PART } else { 0 };
        let (group, overlap) = match self {
            _ if count < 6.max(2 * kept_back) => return Split { used: 0, carries_first: false, carried_from: 0 },
            Self::Points => (1, 0),
            Self::Lines => (2, 0),
            Self::Triangles => (3, 0),
            Self::Quads => (4, 0),
            Self::LineStrip | Self::LineLoop | Self::TriangleFan | Self::Polygon => (1, 1),
            // An even count keeps the winding of the next stretch.
            Self::TriangleStrip | Self::QuadStrip => (2, 2),
        };
        let used = count - count % group - kept_back;
        let carries_first = matches!(self, Self::LineLoop | Self::TriangleFan | Self::Polygon);
        Split { used, carries_first, carried_from: used - overlap }
    }

    /// Appends at most one primitive for each vertex.
    pub fn assemble(self, vertices: &[u16], stretch: Stretch, primitives: &mut Vec<Primitive>) {
        const ALONE: u8 = Primitive::ALL_EDGES | Primitive::RESTARTS;
        let flag_if = |condition: bool, flag: u8| if condition { flag } else { 0 };
        let line = |from, to, flags| Primitive { corners: [from, to, to], kind: PrimitiveType::Line, flags };
        let triangle = |corners, flags| Primitive { corners, kind: PrimitiveType::Triangle, flags };
        let flagged = |corners, flags| Primitive { corners, kind: PrimitiveType::FlaggedTriangle, flags };
        let Some((&first, rest)) = vertices.split_first() else { return };

        match self {
            Self::Points => {
                primitives.extend(vertices.iter().map(|&at| Primitive {
                    corners: [at; 3],
                    kind: PrimitiveType::Point,
                    flags: 0,
                }));
            }
            Self::Lines => primitives.extend(vertices.as_chunks().0.iter().map(|&[from, to]| line(from, to, ALONE))),
            Self::LineStrip | Self::LineLoop => {
                let path = if self == Self::LineLoop && !stretch.opens { rest } else { vertices };
                let restarts = |index| flag_if(index == 0 && stretch.opens, Primitive::RESTARTS);
                primitives
                    .extend(path.windows(2).enumerate().map(|(index, ends)| line(ends[0], ends[1], restarts(index))));
                if self == Self::LineLoop && stretch.closes {
                    primitives.extend(rest.last().map(|&last| line(last, first, 0)));
                }
            }
            Self::Triangles => primitives.extend(vertices.as_chunks().0.iter().map(|&corners| flagged(corners, ALONE))),
            Self::TriangleStrip => primitives.extend(
                vertices
                    .windows(3)
                    .enumerate()
                    .map(|(index, corners)| triangle([corners[index % 2], corners[1 - index % 2], corners[2]], ALONE)),
            ),
            Self::TriangleFan => primitives.extend(rest.windows(2).map(|rim| triangle([first, rim[0], rim[1]], ALONE))),
            Self::Quads => {
                for &[a, b, c, d] in vertices.as_chunks().0 {
                    primitives.extend([flagged([a, b, d], 0b101 | Primitive::RESTARTS), flagged([b, c, d], 0b011)]);
                }
            }
            Self::QuadStrip => {
                for rungs in vertices.as_chunks::<2>().0.windows(2) {
                    let ([a, b], [c, d]) = (rungs[0], rungs[1]);
                    primitives.extend([triangle([a, b, d], 0b011 | Primitive::RESTARTS), triangle([c, a, d], 0b101)]);
                }
            }
            Self::Polygon => primitives.extend(rest.windows(2).enumerate().map(|(index, rim)| {
                let opening = flag_if(stretch.opens && index == 0, 0b100 | Primitive::RESTARTS);
                let closing = flag_if(stretch.closes && index + 2 == rest.len(), 0b010);
                flagged([rim[0], rim[1], first], 0b001 | opening | closing)
            })),
        }
    }
}
