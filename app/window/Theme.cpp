#include "app/window/Theme.h"

#include "app/widgets/HoverKeeper.h"
#include "core/base/Files.h"

#include <QApplication>
#include <QPalette>
#include <QProxyStyle>

namespace undine {
namespace {

class EditorStyle : public QProxyStyle {
public:
    EditorStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override
    {
        if (hint == SH_Slider_AbsoluteSetButtons)
            return Qt::LeftButton;
        if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText || hint == SH_UnderlineShortcut)
            return 0;
        return QProxyStyle::styleHint(hint, option, widget, data);
    }
};

} // namespace

void applyTheme()
{
    QApplication::setStyle(new EditorStyle);
    new HoverKeeper(qApp);
    QPalette palette(QColor("#2c333c"), QColor("#1f252c"));
    const std::initializer_list<std::pair<QPalette::ColorRole, const char*>> colors{
        {QPalette::Base, "#15191e"},        {QPalette::AlternateBase, "#1a1f25"},
        {QPalette::Text, "#d9e0e7"},        {QPalette::WindowText, "#d9e0e7"},
        {QPalette::ButtonText, "#d9e0e7"},  {QPalette::PlaceholderText, "#8794a1"},
        {QPalette::Highlight, "#3fb6d3"},   {QPalette::HighlightedText, "#0b1216"},
        {QPalette::Mid, "#3c4651"},         {QPalette::ToolTipBase, "#2c333c"},
        {QPalette::ToolTipText, "#d9e0e7"}, {QPalette::Link, "#3fb6d3"}};
    for (const auto& [role, color] : colors)
        palette.setColor(role, QColor(color));
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, QColor("#74808c"));
    QApplication::setPalette(palette);
    qApp->setStyleSheet(readResource(":/theme/dark.qss").replace(".svg)", "." UNDINE_ICON_FORMAT ")"));
}

} // namespace undine
