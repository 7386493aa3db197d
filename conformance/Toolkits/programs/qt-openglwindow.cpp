// Qt's window for OpenGL, inside a widget.
#include <QApplication>
#include <QOpenGLWindow>
#include <QWidget>

#include "quadrants.h"

class Quadrants : public QOpenGLWindow {
    void paintGL() override { draw_quadrants(); }
};

int main(int argc, char **argv)
{
    QApplication application(argc, argv);
    Quadrants *window = new Quadrants;
    QObject::connect(window, &QOpenGLWindow::frameSwapped, [] {
        check_screen();
        QApplication::quit();
    });
    QScopedPointer<QWidget> widget(QWidget::createWindowContainer(window));
    widget->resize(SIZE, SIZE);
    widget->show();
    return QApplication::exec();
}
