episiam_layer(figure figure USES report PUBLIC Qt6::Gui PRIVATE Qt6::Svg)
target_precompile_headers(episiam_figure PRIVATE <QCoreApplication> <QPainter> <QPalette> <algorithm> <cmath> <variant>)

episiam_layer(workbench workbench USES figure study PUBLIC Qt6::Widgets PRIVATE Qt6::Charts)
file(GLOB manual CONFIGURE_DEPENDS ../README*.md ../LICENSE.md ../datasets/README.md)
file(GLOB_RECURSE pages CONFIGURE_DEPENDS ../docs/*.md ../docs/*.png)
qt_add_resources(episiam_workbench manual BASE ${PROJECT_SOURCE_DIR} PREFIX /manual FILES ${manual} ${pages})
# Told what the compiler supports, moc 6.4 reads the standard <concepts> header and fails on it.
set_target_properties(episiam_workbench PROPERTIES AUTOMOC ON AUTOMOC_COMPILER_PREDEFINES OFF)
target_precompile_headers(episiam_workbench PRIVATE <QApplication> <QBoxLayout> <QComboBox> <QGraphicsView> <QJsonObject> <QLabel> <QMenu>
    <QPushButton> <QUndoStack> <condition_variable> <complex> <set> <span> <stop_token> <thread> <variant>)
# Widgets spend their time inside Qt, so optimising them harder only slows the build.
target_compile_options(episiam_workbench PRIVATE ${light_optimisation})

episiam_only_through_tasks(episiam_figure)
episiam_only_through_tasks(episiam_workbench)
