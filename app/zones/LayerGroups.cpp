#include "app/zones/LayerGroups.h"

#include "core/preset/LayerParams.h"

#include <QCheckBox>
#include <QLabel>
#include <QVBoxLayout>

namespace undine {

LayerGroups::LayerGroups(Document& document) : m_document(document), m_title(new QLabel)
{
    setObjectName("layerGroups");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_title);
}

void LayerGroups::showGroup(const QString& group)
{
    m_group = group;
    setVisible(group != "all");
    if (isHidden())
        return;
    const std::vector<Layer>& layers = m_document.preset().layers;
    m_title->setText(tr("The layers in group %1:").arg(group.toUpper()));
    while (m_boxes.size() < layers.size()) {
        const std::size_t index = m_boxes.size();
        layout()->addWidget(m_boxes.emplace_back(new QCheckBox));
        connect(m_boxes.back(), &QCheckBox::clicked, this, [this, index](bool isIn) {
            m_document.edit(tr("Change a layer's group"), [&](Preset& edited) {
                edited.layers[index].values.set(layer::group, isIn ? m_group : QString("none"));
            });
        });
    }
    for (std::size_t index = 0; index < m_boxes.size(); ++index) {
        m_boxes[index]->setVisible(index < layers.size() && layers[index].uses(layer::group));
        if (m_boxes[index]->isHidden())
            continue;
        m_boxes[index]->setText(layers[index].title().replace(u'&', "&&"));
        m_boxes[index]->setChecked(layers[index].values.text(layer::group) == group);
    }
}

} // namespace undine
