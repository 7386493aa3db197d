// Qt's older widget, which draws straight to its own window.
#include <QApplication>
#include <QGLWidget>

#include "quadrants.h"

class Quadrants : public QGLWidget {
    void resizeGL(int width, int height) override { glViewport(0, 0, width, height); }

    void paintGL() override { draw_quadrants(); }

    void paintEvent(QPaintEvent *event) override
    {
        QGLWidget::paintEvent(event);
        check_screen();
        QApplication::quit();
    }
};

int main(int argc, char **argv)
{
    QApplication application(argc, argv);
    Quadrants widget;
    widget.resize(SIZE, SIZE);
    widget.show();
    return QApplication::exec();
}
