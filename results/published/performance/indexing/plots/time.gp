# time.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './time'
data = './time.dat'
scale = 1
width = 720
height = 308
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set logscale x
set xtics ('' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1)
set xrange [19.2013815:5069721.66]
edge = 1168881.41
set xlabel 'matching (ns per symbol)' noenhanced offset 0,0.4
set label 'S. aureus graph' at graph 0, first 0 right offset -1,0 noenhanced
set label 'MHC graph' at graph 0, first 1 right offset -1,0 noenhanced
set label 'HLA-DRB1' at graph 0, first 2 right offset -1,0 noenhanced
set label 'random-graph (n = 100,000)' at graph 0, first 3 right offset -1,0 noenhanced
unset ytics
set yrange [3.5:-0.5]
set for [i=1:3] arrow from graph 0, first i-0.5 to graph 1, first i-0.5 nohead back linecolor '#CCCCCC'
set grid xtics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0195 center bottom vertical maxrows 1 Left reverse noenhanced samplen 3 width 0.5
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
    set lmargin at screen 0.3111; set rmargin at screen 0.9694
    set tmargin at screen 0.8864; set bmargin at screen 0.3149
    set label 999 'Building an index' at screen 0.5, screen 0.9513 center noenhanced
    plot data index 0 using 2:1 with points pointtype 7 pointsize size*1.15 linecolor '#0072B2' notitle, \
        data index 0 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        data index 0 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.1197)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with points pointtype 7 pointsize size*1.15 linecolor '#0072B2' title 'crossings', \
        data index 1 using 2:1 with points pointtype 9 pointsize size*1.15 linecolor '#009E73' notitle, \
        data index 1 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#009E73' notitle, \
        data index 1 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.1197)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with points pointtype 9 pointsize size*1.15 linecolor '#009E73' title 'scan', \
        NaN notitle
    unset multiplot
    unset output
}
