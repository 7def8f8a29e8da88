#include "core/base/Text.h"
#include "core/import/PointCloud.h"
#include "core/import/TextRows.h"

#include <QtEndian>

namespace undine {
namespace {

enum class PlyType { Char, UChar, Short, UShort, Int, UInt, Float, Double };

struct PlyProperty {
    QString name;
    PlyType type;
    std::optional<PlyType> lengthType; ///< For a list.
};

struct PlyElement {
    QString name;
    double count = 0;
    std::vector<PlyProperty> properties;
};

PlyType plyTypeIn(const TextRows& rows, std::size_t field)
{
    const QStringList names{"char", "uchar", "short", "ushort", "int",   "uint",   "float",   "double",
                            "int8", "uint8", "int16", "uint16", "int32", "uint32", "float32", "float64"};
    if (!names.contains(rows.text(field)))
        rows.fail(Text::tr("expected a type of number, found %1").arg(quoted(rows.text(field))));
    return static_cast<PlyType>(names.indexOf(rows.text(field)) % 8);
}

std::vector<PlyElement> readPlyHeader(TextRows& rows)
{
    if (!rows.next() || rows.text(0).toLower() != "ply")
        rows.fail(Text::tr("expected \"ply\", found %1").arg(quoted(rows.text(0))));
    std::vector<PlyElement> elements;
    while (rows.next() && rows.text(0) != "end_header") {
        if (rows.text(0) == "element")
            elements.push_back({rows.text(1), rows.number(2), {}});
        else if (rows.text(0) == "property" && !elements.empty())
            elements.back().properties.push_back(rows.text(1) == "list"
                                                     ? PlyProperty{rows.text(4), plyTypeIn(rows, 3), plyTypeIn(rows, 2)}
                                                     : PlyProperty{rows.text(2).toLower(), plyTypeIn(rows, 1), {}});
    }
    return elements;
}

/// The numbers after the header, one at a time.
class PlyNumbers {
public:
    /// `start` is where binary numbers begin, or 0 for text, which `rows` has.
    PlyNumbers(const HeightmapSource& source, TextRows& rows, qsizetype start, bool bigEndian)
        : m_source(source), m_rows(rows), m_position(start), m_bigEndian(bigEndian), m_field(rows.fields().size())
    {}

    double next(PlyType type)
    {
        if (m_position > 0) {
            constexpr std::array readers{&PlyNumbers::binary<qint8>,  &PlyNumbers::binary<quint8>,
                                         &PlyNumbers::binary<qint16>, &PlyNumbers::binary<quint16>,
                                         &PlyNumbers::binary<qint32>, &PlyNumbers::binary<quint32>,
                                         &PlyNumbers::binary<float>,  &PlyNumbers::binary<double>};
            return (this->*readers[static_cast<int>(type)])();
        }
        if (m_field >= m_rows.fields().size()) {
            if (!m_rows.next())
                m_rows.fail(Text::tr("the file is cut short"));
            m_field = 0;
        }
        return m_rows.number(m_field++);
    }
    double fractionRead() const
    {
        return m_position > 0 ? 1.0 * m_position / m_source.bytes.size() : m_rows.fractionRead();
    }

private:
    template <typename Number>
    double binary()
    {
        const char* at = m_source.bytes.constData() + m_position;
        if ((m_position += sizeof(Number)) > m_source.bytes.size())
            throw Error(m_source.path, Text::tr("the file is cut short"));
        return m_bigEndian ? qFromBigEndian<Number>(at) : qFromLittleEndian<Number>(at);
    }

    const HeightmapSource& m_source;
    TextRows& m_rows;
    qsizetype m_position;
    bool m_bigEndian;
    std::size_t m_field;
};

/// A strip of triangles ends at -1.
void addPlyFaces(PointCloud& cloud, const std::vector<double>& list, bool strips, const QString& path)
{
    std::vector<unsigned> corners;
    for (const double index : list) {
        if (strips && index == -1) {
            corners.clear();
            continue;
        }
        if (!(index >= 0 && index < static_cast<double>(cloud.points.size())))
            throw Error(
                path,
                Text::tr("the mesh is damaged: a face names vertex %1, of %2").arg(index).arg(cloud.points.size()));
        corners.push_back(static_cast<unsigned>(index));
        if (strips && corners.size() >= 3)
            cloud.addPolygon({corners.end() - 3, corners.end()}, path);
    }
    if (!strips)
        cloud.addPolygon(corners, path);
}

} // namespace

PointCloud readPlyPoints(const HeightmapSource& source)
{
    const QByteArray start = source.bytes.left(1 << 16);
    const bool binary = start.contains("format binary");
    const qsizetype dataStart = binary ? start.indexOf('\n', start.indexOf("end_header")) + 1 : 0;
    if (binary && (dataStart == 0 || !start.contains("end_header")))
        throw Error(source.path, Text::tr("the file is cut short"));
    TextRows rows(binary ? start.left(dataStart) : source.bytes, source.path, TextRows::Dialect::Mesh);
    const std::vector<PlyElement> elements = readPlyHeader(rows);
    PlyNumbers numbers(source, rows, dataStart, start.contains("format binary_big"));

    PointCloud cloud;
    std::vector<double> list;
    for (const PlyElement& element : elements) {
        for (qint64 i = 0; static_cast<double>(i) < element.count && !element.properties.empty(); ++i) {
            source.progress.report(0.6 * numbers.fractionRead());
            glm::dvec3 point(0);
            for (const PlyProperty& property : element.properties) {
                list.clear();
                for (const double length = property.lengthType ? numbers.next(*property.lengthType) : 1;
                     static_cast<double>(list.size()) < length;)
                    list.push_back(numbers.next(property.type));
                if (property.name.startsWith(u"vertex_ind"))
                    addPlyFaces(cloud, list, element.name == u"tristrips", source.path);
                else if (const qsizetype axis = QStringView(u"xyz").indexOf(property.name);
                         axis >= 0 && property.name.size() == 1 && !list.empty())
                    point[axis] = list.front();
            }
            if (element.name == u"vertex" && !std::isnan(point.x + point.y))
                cloud.add(point, source.path);
        }
    }
    return cloud;
}

} // namespace undine
