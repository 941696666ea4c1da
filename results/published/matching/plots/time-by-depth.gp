# time-by-depth.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './time-by-depth'
data = './time-by-depth.dat'
scale = 1
width = 720
height = 423
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set logscale y
set ytics ('20' 20, '' 30 1, '' 40 1, '50' 50, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '200' 200, '' 300 1, '' 400 1, '500' 500, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '2000' 2000, '' 3000 1, '' 4000 1)
set yrange [16.8389263:4286.37159]
edge = 4286.37159
set ylabel 'time (ns per symbol)' noenhanced offset 0,0
set xtics ('0' 0, '5' 5, '10' 10, '15' 15, '20' 20)
set xrange [-0.8:20.8]
set xlabel 'depth of unfolding (symbols)' noenhanced offset 0,0.4
set grid xtics ytics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0142 center bottom vertical maxrows 1 Left reverse noenhanced samplen 3 width 0.5
do for [format in 'svg png pdf'] {
    if (format eq 'svg') {
        set terminal svg size width, height font 'sans-serif,12' fontscale 1.1*scale linewidth scale background 'white'
        size = 0.8*scale
    }
    if (format eq 'png') {
        set terminal pngcairo size 2*width, 2*height font 'sans,12' fontscale 1.5*scale linewidth 2*scale
        size = 2.2*scale
    }
    if (format eq 'pdf') {
        set terminal pdfcairo size width/144.0, height/144.0 font 'sans,12' fontscale 0.375*scale linewidth 0.8*scale
        size = 0.5*scale
    }
    set output name . '.' . format
    set multiplot
    set lmargin at screen 0.1222; set rmargin at screen 0.9694
    set tmargin at screen 0.9622; set bmargin at screen 0.2293
    set label 999 '' at screen 0.5, screen 0.9645 center noenhanced
    plot data index 0 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' notitle, \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' title 'by depth (spacing = 10)', \
        data index 1 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' notitle, \
        data index 1 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#D55E00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' title 'by depth (spacing = 100)', \
        NaN notitle
    unset multiplot
    unset output
}
