#include "core/base/Text.h"
#include "tests/support/Testing.h"

#include <undine/vec.hpp>

namespace undine {

/// The wave tank of Berkhoff, Booy and Radder (1982), through the command line with default settings.
/// Set UNDINE_UPDATE_DOCS to draw docs/images/berkhoff.svg again.
class BerkhoffTest : public QObject {
    Q_OBJECT

    static constexpr double incident = 0.0232;

    struct Reading {
        int section;
        glm::dvec2 place;
        double measured;
        double modelled = 0;
    };

    static double tankDepth(const glm::dvec2& place)
    {
        const glm::dvec2 turn = headingOf(20);
        const double u = place.x * turn.x - place.y * turn.y;
        const double v = place.x * turn.y + place.y * turn.x;
        const double slope = u < -5.84 ? 0.45 : std::max(0.07, 0.45 - 0.02 * (5.84 + u));
        return u * u / 9 + v * v / 16 < 1 ? slope + 0.3 - 0.5 * std::sqrt(1 - std::pow(u / 3.75, 2) - v * v / 25)
                                          : slope;
    }

    static std::vector<Reading> measurements()
    {
        std::vector<Reading> readings;
        for (const int file : {1, 2, 3, 4, 5, 678}) {
            for (const QString& line :
                 readResource(realData(QString("berkhoff/section%1.dat").arg(file))).split(u'\n')) {
                const QStringList fields = line.simplified().split(u' ');
                for (int i = 1; i < fields.size(); ++i) {
                    const glm::dvec2 place = file < 6 ? glm::dvec2(2 * file - 1, fields[0].toDouble())
                                                      : glm::dvec2(-fields[0].toDouble(), 2 * i - 4);
                    readings.push_back({file < 6 ? file : 5 + i, place, fields[i].toDouble() / 1000 / incident});
                }
            }
        }
        return readings;
    }

    static void runTank(std::vector<Reading>& readings, double degrees, double scale, const QString& members = {})
    {
        const QTemporaryDir folder;
        const glm::dmat2 worldFromTank(headingOf(degrees), headingOf(degrees + 90));
        const glm::ivec2 half =
            glm::round((glm::abs(worldFromTank[0]) * 12.0 + glm::abs(worldFromTank[1]) * 10.0) * 10.0);
        QByteArray grid = QString("ncols %1\nnrows %2\nxllcorner -12\nyllcorner -10\ncellsize %3\n")
                              .arg(2 * half.x + 1)
                              .arg(2 * half.y + 1)
                              .arg(0.1 * scale)
                              .toUtf8();
        Region{-half, half}.forEach([&](glm::ivec2 at) {
            grid += QByteArray::number(-scale * tankDepth(glm::dvec2(at) * 0.1 * worldFromTank)) + ' ';
        });
        writeFileAtomically(folder.filePath("tank.asc"), grid);
        const QString preset = folder.filePath("tank.water.json");
        writeFileAtomically(
            preset,
            presetJson(members +
                       QString(R"("layers": [{"type": "sine", "wavelength": %1, "amplitude": %2, "direction": %3}])")
                           .arg(scale * 9.81 / (2 * pi))
                           .arg(scale * incident)
                           .arg(degrees)));
        QCOMPARE(runUndine({"import-terrain", folder.filePath("tank.asc"), "-o", preset}).exitCode, 0);

        constexpr int moments = 32;
        QByteArray points;
        for (const Reading& reading : readings) {
            const glm::dvec2 place = worldFromTank * reading.place * scale;
            for (int i = 0; i < moments; ++i)
                points += QString("%1,%2,%3\n").arg(place.x).arg(place.y).arg(std::sqrt(scale) * i / moments).toUtf8();
        }
        const QStringList rows = runUndine({"sample", preset}, points).output.trimmed().split(u'\n');
        QCOMPARE(rows.size(), 1 + moments * std::ssize(readings));
        for (int row = 1; Reading & reading : readings) {
            std::array<double, moments> heights{};
            std::generate(heights.begin(), heights.end(), [&] { return rows[row++].section(u',', 3, 3).toDouble(); });
            const auto [low, high] = std::minmax_element(heights.begin(), heights.end());
            reading.modelled = (*high - *low) / (2 * scale * incident);
        }
    }

    static QByteArray plotOf(const std::vector<Reading>& readings)
    {
        QString svg =
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 900 370' font-family='sans-serif' font-size='12'>\n"
            "<rect width='900' height='370' fill='white'/>\n<text x='30' y='18'>Amplitude over incident amplitude. "
            "Dots: measured by Berkhoff, Booy and Radder (1982). Lines: Undine.</text>\n";
        for (int section = 1; section <= 8; ++section) {
            const bool across = section < 6;
            svg += QString("<g transform='translate(%1 %2)'><rect width='190' height='125' fill='none' stroke='gray'/>"
                           "<text x='6' y='15'>%3 = %4 m</text><text y='140'>%5</text><text x='190' y='140' "
                           "text-anchor='end'>%6 m</text>"
                           "<text x='-12' y='129'>0</text><text x='-12' y='79'>1</text><text x='-12' y='29'>2</text>\n")
                       .arg(30 + (section - 1) % 4 * 220)
                       .arg(35 + (section - 1) / 4 * 165)
                       .arg(across ? "x" : "z")
                       .arg(across ? 2 * section - 1 : 2 * section - 14)
                       .arg(across ? "z = -5" : "x = 0")
                       .arg(across ? 5 : 11);
            QString line;
            for (const Reading& reading : readings) {
                if (reading.section != section)
                    continue;
                const QString x = shortNumber(across ? 19 * (reading.place.y + 5) : 190 * reading.place.x / 11, 1);
                svg += QString("<circle cx='%1' cy='%2' r='2'/>").arg(x, shortNumber(125 - 50 * reading.measured, 1));
                line += x + u',' + shortNumber(125 - 50 * reading.modelled, 1) + u' ';
            }
            svg += "\n<polyline fill='none' stroke='teal' stroke-width='1.5' points='" + line + "'/></g>\n";
        }
        return svg.toUtf8() + "</svg>\n";
    }

    static double rmsErrorOf(const std::vector<Reading>& readings)
    {
        double squares = 0;
        for (const Reading& reading : readings)
            squares += std::pow(reading.modelled - reading.measured, 2);
        return std::sqrt(squares / readings.size());
    }

private slots:
    void reflectionDoesNotSpoilIt()
    {
        if (realData("berkhoff").isEmpty())
            QSKIP("The folder of real data is absent.");
        std::vector<Reading> readings = measurements();
        runTank(readings, 0, 1, R"("shore": {"reflection": 1}, )");
        qInfo("with reflection: RMS error %.3f", rmsErrorOf(readings));
        VERIFY_NEAR(rmsErrorOf(readings), 0, 0.10);
    }

    void matchesTheMeasurementsTurnedAndScaled()
    {
        if (realData("berkhoff").isEmpty())
            QSKIP("The folder of real data is absent.");
        std::vector<Reading> readings = measurements();
        QCOMPARE(readings.size(), 208U);
        for (const auto& [degrees, scale] :
             {std::pair(90.0, 1.0), {215.0, 1.0}, {30.0, 50.0}, {0.0, 50.0}, {0.0, 1.0}}) {
            runTank(readings, degrees, scale);
            const double error = rmsErrorOf(readings);
            qInfo("turned %g degrees, scaled %g times: RMS error %.3f", degrees, scale, error);
            VERIFY_NEAR(error, 0, 0.10);
        }
        if (qEnvironmentVariableIsSet("UNDINE_UPDATE_DOCS"))
            writeFileAtomically(UNDINE_SOURCE_DIR "/docs/images/berkhoff.svg", plotOf(readings));
    }
};

} // namespace undine

UNDINE_TEST(BerkhoffTest)
#include "BerkhoffTest.moc"
