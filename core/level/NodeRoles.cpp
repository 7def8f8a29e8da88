#include "core/level/NodeRoles.h"

#include <QRegularExpression>

namespace undine {
namespace {

/// Qt's own conversion gives a meaning to brackets and slashes, which are common in the names of nodes.
QRegularExpression matcherOf(const QStringList& patterns)
{
    QStringList choices;
    for (const QString& pattern : patterns) {
        QStringList parts;
        for (const QString& part : pattern.split(u'*'))
            parts << QRegularExpression::escape(part).replace("\\?", ".");
        choices << parts.join(".*");
    }
    return QRegularExpression(QRegularExpression::anchoredPattern(choices.join(u'|')));
}

std::vector<int> nodesMatching(const Level& level, const QStringList& patterns)
{
    // The Scene panel writes one plain name for each node, and those may be too many for an expression.
    QSet<QString> plain;
    QStringList wild;
    for (const QString& pattern : patterns) {
        if (pattern.contains(u'*') || pattern.contains(u'?'))
            wild << pattern;
        else
            plain << pattern;
    }
    const QRegularExpression matcher = matcherOf(wild);
    const auto matches = [&](const QString& text) {
        return plain.contains(text) || (!wild.isEmpty() && matcher.match(text).hasMatch());
    };
    std::vector<int> nodes;
    for (int node = 0; !patterns.isEmpty() && node < std::ssize(level.scene().nodes); ++node) {
        if (matches(level.scene().nodes[node].name) || matches(level.pathOf(node)))
            nodes.push_back(node);
    }
    return nodes;
}

/// Its name, or its path where another node has that name.
QString patternFor(const Level& level, int node)
{
    const std::vector<LevelNode>& nodes = level.scene().nodes;
    return std::ranges::count(nodes, nodes[node].name, &LevelNode::name) == 1 ? nodes[node].name : level.pathOf(node);
}

/// A pattern that matches the node gives way to one for each of the others that it matches.
void excludeNode(QStringList& patterns, const Level& level, int node)
{
    QStringList kept;
    for (const QString& pattern : std::as_const(patterns)) {
        std::vector<int> matched = nodesMatching(level, {pattern});
        if (std::erase(matched, node) == 0) {
            kept << pattern;
            continue;
        }
        for (const int other : matched) {
            if (level.pathOf(other) != level.pathOf(node))
                kept << patternFor(level, other);
        }
    }
    kept.removeDuplicates();
    patterns = kept;
}

} // namespace

std::vector<NodeRole> ownRolesOf(const Level& level, const NodePatterns& patterns)
{
    std::vector<NodeRole> roles(level.scene().nodes.size(), NodeRole::Automatic);
    for (const auto& [list, role] : {std::pair(&patterns.overhang, NodeRole::Overhang),
                                     {&patterns.ground, NodeRole::Ground},
                                     {&patterns.ignore, NodeRole::Ignored}}) {
        for (const int node : nodesMatching(level, *list))
            roles[node] = role;
    }
    return roles;
}

std::vector<NodeRole> rolesOf(const Level& level, const NodePatterns& patterns)
{
    std::vector<NodeRole> roles = ownRolesOf(level, patterns);
    for (std::size_t node = 0; node < roles.size(); ++node) {
        const int parent = level.scene().nodes[node].parent;
        if (parent >= 0 && (roles[node] == NodeRole::Automatic || roles[parent] == NodeRole::Ignored))
            roles[node] = roles[parent];
    }
    return roles;
}

void assignRole(NodePatterns& patterns, const Level& level, int node, NodeRole role)
{
    for (const auto& [list, listRole] : {std::pair(&patterns.overhang, NodeRole::Overhang),
                                         {&patterns.ground, NodeRole::Ground},
                                         {&patterns.ignore, NodeRole::Ignored}}) {
        excludeNode(*list, level, node);
        if (role == listRole)
            *list << patternFor(level, node);
    }
}

} // namespace undine
