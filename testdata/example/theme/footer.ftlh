<footer class="colophon">${layout.siteTitle} ${layout.version} is DocSpan's example.</footer>
