#pragma once

#include "editor-core/games/underworld/features/recipes/Recipes.h"
#include "widgets/games/underworld/common/UwWorkbench.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace stygian {

class FieldForm;

/// Walks the user through a recipe: it asks for each tile in turn, and then builds.
class RecipePanel : public QWidget {
    Q_OBJECT

public:
    explicit RecipePanel(UwWorkbench game);

    const std::vector<uw::Recipe>& recipes() const { return m_recipes; }
    void start(std::size_t index);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    const uw::Recipe& recipe() const;
    void listRecipes();
    void showRecipe();
    void setValue(const QString& id, const FieldValue& value);
    void askForNextPlace();
    void showValues();
    void build();

    UwWorkbench m_game;
    Editor& m_editor;
    std::vector<uw::Recipe> m_recipes;
    uw::RecipeValues m_values;
    /// Where the tiles were pointed out, unless an input names their level.
    LevelId m_level{};
    QComboBox* m_choice;
    QLabel* m_description;
    QPushButton* m_pointButton;
    QPushButton* m_buildButton;
    QVBoxLayout* m_column;
    FieldForm* m_form = nullptr;
};

} // namespace stygian
