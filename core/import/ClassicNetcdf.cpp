#include "core/import/ClassicNetcdf.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <array>
#include <vector>

// The header's grammar is in the NetCDF User's Guide, "File Format Specifications". Versions 2 and 5 widen its numbers.
namespace undine {
namespace {

class NetcdfHeader {
public:
    NetcdfHeader(const QByteArray& bytes, const QString& path)
        : m_bytes(bytes), m_path(path), m_version(number(4) & 255)
    {}

    void check()
    {
        const bool hasRecords = count() > 0;
        std::vector<quint64> sides;
        for (quint64 left = listLength(); left > 0; --left) {
            skipValues(1); // the name
            sides.push_back(count());
        }
        skipAttributes();
        for (quint64 left = listLength(); left > 0; --left) {
            skipValues(1);
            double samples = 1;
            for (quint64 axes = count(); axes > 0; --axes) {
                const quint64 side = count();
                require(side < sides.size());
                samples *= sides[side] > 0 ? sides[side] : hasRecords; // only the first record is counted
            }
            skipAttributes();
            const double length = samples * typeWidth();
            count(); // the padded length, which overflows in large files
            const quint64 start = number(m_version == 1 ? 4 : 8);
            require(length == 0 || start + length <= m_bytes.size());
        }
    }

private:
    void require(bool sound) const
    {
        if (!sound)
            throw Error(m_path,
                        Text::tr("the file is damaged or cut short: at byte %1 its header asks for more than it holds")
                            .arg(m_position));
    }
    quint64 number(int width)
    {
        require(m_position + width <= m_bytes.size());
        quint64 value = 0;
        for (int i = 0; i < width; ++i)
            value = value << 8 | static_cast<uchar>(m_bytes[m_position++]);
        return value;
    }
    quint64 count() { return number(m_version == 5 ? 8 : 4); }
    quint64 listLength()
    {
        number(4); // what it lists
        return count();
    }
    int typeWidth()
    {
        constexpr std::array widths{1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
        const quint64 type = number(4);
        require(type >= 1 && type <= widths.size());
        return widths[type - 1];
    }
    void skipValues(int width)
    {
        const quint64 values = count();
        require(values <= static_cast<quint64>(m_bytes.size() - m_position) / width);
        m_position += (values * width + 3) / 4 * 4;
    }
    void skipAttributes()
    {
        for (quint64 left = listLength(); left > 0; --left) {
            skipValues(1);
            skipValues(typeWidth());
        }
    }

    const QByteArray& m_bytes;
    const QString& m_path;
    qsizetype m_position = 0;
    quint64 m_version;
};

} // namespace

void checkClassicNetcdf(const QByteArray& bytes, const QString& path)
{
    NetcdfHeader(bytes, path).check();
}

} // namespace undine
