#include "app/window/Theme.h"
#include "render/Gl.h"
#include "tests/support/Testing.h"

#include <QApplication>

int main(int argc, char** argv)
{
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    QSurfaceFormat::setDefaultFormat(undine::glFormat());
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setAttribute(Qt::AA_ShareOpenGLContexts);
    QApplication::setOrganizationName("UndineTests");
    const QApplication application(argc, argv);
    undine::applyTheme();
    return undine::runTests(QApplication::arguments());
}
