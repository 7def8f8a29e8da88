#include "app/weather/ForecastTrack.h"
#include "app/weather/StateThumbnails.h"
#include "app/widgets/Inputs.h"
#include "core/preset/LayerParams.h"
#include "core/preset/States.h"
#include "core/preset/WaterParams.h"
#include "core/preset/WeatherParams.h"
#include "tests/app/Driver.h"
#include "tests/support/Pixels.h"

#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QToolButton>

namespace undine {

class WeatherEditingTest : public QObject {
    Q_OBJECT

    static Preset twoStates()
    {
        return presetOf(
            R"("layers": [{}], "water": {"visibility": 9}, "states": [{"name": "surge", "seaLevel": 2, "sky": {"clouds": 1}}], )"
            R"("forecast": [{"time": 20}, {"time": 80, "state": "surge"}])");
    }

    static void choose(Driver& user, int state)
    {
        auto* list = user.find<QListWidget>("states");
        user.click(list->viewport(), list->visualItemRect(list->item(state)).center());
    }

private slots:
    void statesAreAddedCopiedRenamedAndDeleted()
    {
        Driver user(presetOf(R"("layers": [{}])"));
        const QSize plainSize = user.viewport.size();
        QVERIFY(!user.window.findChild<QWidget*>("states")->isVisible() &&
                !user.window.findChild<ForecastTrack*>()->isVisible());
        user.action("Add a state")->trigger();
        user.action("Add a forecast key")->trigger();
        user.action("Rename the state")->trigger();
        QTest::qWait(50);
        user.enter(user.find<QLineEdit>({}, user.find<QListWidget>("states")), "gale");
        QTRY_COMPARE(user.document.whole().forecast.at(0).text(forecast::state), "gale");
        user.action("Copy the state")->trigger();
        QCOMPARE(stateNames(user.document.whole()), QStringList({"base", "gale", "gale copy"}));
        QCOMPARE(user.document.state(), 2);
        for (int i = 0; i < 2; ++i)
            user.action("Delete the state")->trigger();
        QVERIFY(!user.document.hasEdits());
        QTRY_COMPARE(user.viewport.size(), plainSize);
        user.document.undo();
        QCOMPARE(user.document.state(), 1);
        QCOMPARE(user.document.whole().forecast.size(), 1);
    }

    void panelsEditTheChosenStateAndRevertIt()
    {
        Driver user(twoStates());
        choose(user, 1);
        user.showPanel("look");
        auto* field = user.find<NumberField>("visibility");
        const QLabel* label = field->parentWidget()->parentWidget()->findChild<QLabel*>();
        QCOMPARE(label->property("mark"), "none");
        user.enter(field, "3");
        QCOMPARE(label->property("mark"), "own");
        QCOMPARE(user.document.whole().values.number(water::visibility), 9);
        QCOMPARE(inState(user.document.whole(), 1).values.number(water::visibility), 3);

        user.click(user.find<QToolButton>("reset visibility"));
        QVERIFY(user.document.whole() == twoStates());

        user.showPanel("layer");
        user.enter(user.find<NumberField>("amplitude"), "1");
        QCOMPARE(user.document.whole().layers[0].values.number(layer::amplitude), 0.2);
        QCOMPARE(user.document.surface()->table.waves[0].amplitude, 1);
        user.action("Revert to the base's layers")->trigger();
        QVERIFY(user.document.whole() == twoStates());

        user.document.undo();
        const QTemporaryDir folder;
        user.saveAs(folder.filePath("a.water.json"));
        QVERIFY(loadPreset(folder.filePath("a.water.json")).preset == user.document.whole());
    }

    void keysAreDraggedAndScrubbingShowsTheBlend()
    {
        Driver user(twoStates());
        auto* track = user.find<ForecastTrack>();
        const auto at = [&](double time) { return QPoint(qRound(track->placeOf(time)), track->height() - 8); };
        const auto level = [&] { return user.document.surface()->levelAt(user.window.workspace().playback.time()); };
        choose(user, 1);
        QCOMPARE(level(), 2);
        const QImage held = user.picture();
        user.click(track, at(50));
        VERIFY_NEAR(level(), 1, 0.02);
        QVERIFY(difference(user.picture(), held) > 3);

        user.drag(track, track->placeOfKey(1), at(50));
        QCOMPARE(user.document.whole().forecast[1].number(forecast::time), 50);
        QCOMPARE(user.steps(), 1);
        VERIFY_NEAR(level(), 2, 0.001);
        user.key(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(user.document.whole().forecast[1].number(forecast::time), 51);
        user.key(Qt::Key_Delete);
        QCOMPARE(user.document.whole().forecast.size(), 1);
        QTest::mouseDClick(track, Qt::LeftButton, {}, at(100));
        QCOMPARE(user.document.whole().forecast.at(1).number(forecast::time), 100);
    }

    void eachStateGetsAThumbnail()
    {
        Driver user(twoStates());
        user.picture();
        const auto* list = user.find<QListWidget>("states");
        const auto skyOf = [&](int state) {
            return list->item(state)->icon().pixmap(StateThumbnails::size).toImage().pixelColor(48, 2);
        };
        QTRY_VERIFY_WITH_TIMEOUT(skyOf(0).blue() > 150, 30000);
        QVERIFY(skyOf(1).hsvSaturation() < skyOf(0).hsvSaturation());
    }

    void beaufortNumbersMakeStatesAndAForecast()
    {
        Driver user("calm-sea");
        user.onDialog([&](QWidget* dialog) {
            auto* accept = user.find<QPushButton>("accept", dialog);
            auto* field = user.find<QLineEdit>("forces", dialog);
            for (const QString text : {"3, 13", "7 3"}) {
                field->setText(text);
                field->setModified(true);
                emit field->editingFinished();
                QTest::qVerify(accept->isEnabled() == (text == "7 3"), "only forces up to 12", "", __FILE__, __LINE__);
            }
            accept->click();
            return true;
        });
        user.action("States from Beaufort numbers")->trigger();
        QCOMPARE(stateNames(user.document.whole()), QStringList({"base", "force 3", "force 7"}));
        QCOMPARE(user.document.whole().forecast.size(), 4);
        QCOMPARE(user.steps(), 1);
    }

    void theShoreFollowsTheTideAndItsLinesShow()
    {
        Driver user("surf-beach");
        user.key(Qt::Key_8);
        const auto pixelsOf = [&](const QColor& color) {
            user.picture();
            const QImage picture = user.viewport.grabFramebuffer();
            int count = 0;
            Region::whole({picture.width(), picture.height()}).forEach([&](glm::ivec2 at) {
                const QColor found = picture.pixelColor(at.x, at.y);
                count += std::abs(found.red() - color.red()) + std::abs(found.green() - color.green()) +
                             std::abs(found.blue() - color.blue()) <
                         40;
            });
            return count;
        };
        user.viewport.setCamera({{0, 170, 30}, {0, 0, -15}});
        QCOMPARE(pixelsOf(ink::highWater), 0);
        user.document.edit("Tide", [](Preset& preset) { preset.values.set(tide::amplitude, 0.5); });
        QVERIFY(pixelsOf(ink::highWater) > 50 && pixelsOf(ink::lowWater) > 50);
        QVERIFY(user.document.surface()->shoreIsFinal && user.document.surface()->shore->view().fields >= 3);
        user.document.undo();
        user.picture();
        QCOMPARE(user.document.surface()->shore->view().fields, 1);
    }
};

} // namespace undine

UNDINE_TEST(WeatherEditingTest)
#include "WeatherEditingTest.moc"
