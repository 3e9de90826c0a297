.load build/examples/hosts/impx
SELECT impx_load('examples/hosts/sqlite/words.impx');
CREATE TABLE books(author, title);
INSERT INTO books VALUES ('Tolkien', 'The Lord of the Rings'), ('Tolkien', 'The Hobbit'), ('Austen', 'Emma');
SELECT slug(title) FROM books;
SELECT author, commonest(title) FROM books GROUP BY author;
